namespace CointegrationPS.Bootstrap;

/// <summary>The reasons to distrust any bootstrap's p-value, in words.</summary>
internal static class DrawNotes
{
    public static string[] OnDraws(int draws, double alpha) =>
        1.0 / (draws + 1) > alpha
            ?
            [
                $"There are too few draws to resolve Alpha = {Show(alpha)}: "
                    + $"the smallest possible p-value is {Show(1.0 / (draws + 1))}.",
            ]
            : [];

    public static IEnumerable<string> OnDraws(ReferenceDistribution reference, double alpha)
    {
        foreach (string note in OnDraws(reference.Values.Length, alpha))
        {
            yield return note;
        }

        if (reference.Undefined > 0)
        {
            yield return $"{ShowCount(reference.Undefined, "draw")} kept leaving the "
                + "model's domain or could not be fitted, and had to be left out.";
        }
    }

    /// <summary>Within two standard errors of the draws from the level.</summary>
    public static bool IsBorderline(double pValue, double level, int draws) =>
        Math.Abs(pValue - level) < Math.Min(level / 2, 2 * Math.Sqrt(level / draws));

    public static IEnumerable<string> OnLength(int length)
    {
        if (length < Resampling.ShortestStudied)
        {
            yield return "The bootstrap's level has been studied only down to "
                + $"{Resampling.ShortestStudied} points; this series has {length}.";
        }
    }
}
