namespace CointegrationPS.Bootstrap;

/// <summary>The reasons to distrust any bootstrap's p-value, in words.</summary>
internal static class DrawNotes
{
    public static IEnumerable<string> OnDraws(ReferenceDistribution reference, double alpha)
    {
        if (reference.Resolution > alpha)
        {
            yield return $"There are too few draws to resolve Alpha = {Show(alpha)}: "
                + $"the smallest possible p-value is {Show(reference.Resolution)}.";
        }

        if (reference.Undefined > 0)
        {
            yield return $"{ShowCount(reference.Undefined, "draw")} kept leaving the "
                + "model's domain or could not be fitted, and had to be left out.";
        }
    }

    public static IEnumerable<string> OnLength(int length)
    {
        if (length < Resampling.ShortestStudied)
        {
            yield return "The bootstrap's level has been studied only down to "
                + $"{Resampling.ShortestStudied} points; this series has {length}.";
        }
    }
}
