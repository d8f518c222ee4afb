using CointegrationPS.Bootstrap;
using CointegrationPS.Numerics;

namespace CointegrationPS.Breaks;

/// <summary>What the user should know of a search for changes.</summary>
internal static class ChangeNotes
{
    /// <summary>In standard deviations of the last regime's deviations.</summary>
    private const double FarOff = 4;

    public static IEnumerable<string> OnSearch(ChangeSearch search, int draws)
    {
        string wider = search.Fit.Curve.Degree switch
        {
            1 => "-Model Quadratic",
            2 => "-Model Cubic",
            int degree => $"-Degree {degree + 1}",
            null => "a wider model",
        };
        string x = Quote(search.Fit.Sample.Labels.XName);
        string?[] notes =
        [
            !search.First.MayBeCurve ? null
            : search.Changes.Length == 0
                ? "The model fits some times better than others, but it may be a curve and not a change: "
                    + $"the next power of {x} does as well. Try {wider}."
            : $"It may be a curve and not a change: the next power of {x} fits about as well. Try {wider}.",
            .. DrawNotes.OnDraws(draws, search.Alpha, search.First.Share),
        ];
        return [.. search.Fit.Curve.Notes, .. notes.OfType<string>()];
    }

    public static IEnumerable<string> OnRegimes(ChangeSearch search, Regime[] regimes)
    {
        if (search.WasCutShort)
        {
            yield return $"There is evidence of more than {ShowCount(search.Changes.Length, "change")}, "
                + "so a regime may hide another. Raise -MaximumChanges.";
        }

        foreach (Regime regime in regimes.Where(regime => regime.Objection is not null))
        {
            yield return $"From {regime.Sample.TimeAt(0)} to "
                + $"{regime.Sample.TimeAt(regime.Sample.Length - 1)}: {regime.Objection}";
        }

        if (regimes[^1] is { Fit.Residuals: IReadOnlyList<double> deviations } last && last.IsShown(search.Alpha))
        {
            double size = Math.Abs(deviations[^1] - deviations.Average()) / Vectors.StandardDeviation([.. deviations]);
            if (size > FarOff)
            {
                yield return $"The latest point is {Show(size, 2)} standard deviations from the relation. "
                    + "A change so recent cannot be told from a spike yet.";
            }
        }
    }

    /// <summary>A change in words, such as "the level fell by 0.17".</summary>
    public static string Words(Change change) =>
        change.Kind switch
        {
            ChangeKind.Level => $"the level {(change.Size < 0 ? "fell" : "rose")} by {Show(Math.Abs(change.Size), 2)}",
            ChangeKind.Slope => "the slope changed",
            ChangeKind.Began => "the relation began",
            _ => "the relation ended",
        };
}
