using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Breaks;

/// <summary>What the user should know of a search for changes.</summary>
internal static class ChangeNotes
{
    /// <summary>In standard deviations of the last regime's deviations.</summary>
    private const double FarOff = 4;

    private const double Uneven = 10;

    public static IEnumerable<string> OnSearch(ChangeSearch search, int draws)
    {
        string wider = search.Fit.Curve.Degree switch
        {
            1 => "-Model Quadratic",
            2 => "-Model Cubic",
            int degree and < PolynomialModel.MaximumDegree => $"-Degree {degree + 1}",
            _ => "a wider model",
        };
        string x = Quote(search.Fit.Sample.Labels.XName);
        string?[] notes =
        [
            !search.First.MayBeCurve ? null
            : search.Changes.Length == 0
                ? "The model fits some times better than others, but it may be a curve and not a change: "
                    + $"the next power of {x} does as well. Try {wider}."
            : $"It may be a curve and not a change: the next power of {x} fits about as well. Try {wider}.",
            DrawNotes.IsBorderline(search.PValue, search.Alpha, draws)
                ? $"The evidence for a change is borderline (p = {Show(search.PValue, 2)}): another "
                    + "seed, or more -Draws, may decide otherwise."
                : null,
            .. DrawNotes.OnDraws(draws, search.Alpha),
        ];
        return [.. search.Fit.Curve.Notes, .. notes.OfType<string>()];
    }

    public static IEnumerable<string> OnRegimes(ChangeSearch search, Regime[] regimes)
    {
        if (search.WasCutShort)
        {
            yield return $"There is evidence of more than {ShowCount(search.Changes.Length, "change")}, "
                + "so a regime may hide another. Raise the -MaximumChanges of Get-RelationRegime.";
        }

        foreach (
            Regime regime in regimes.Where(regime =>
                regime.Evidence is { Returns: true } and not { IsShown: true, NeedsX: true }
            )
        )
        {
            yield return $"From {regime.Sample.TimeAt(0)} to "
                + $"{regime.Sample.TimeAt(regime.Sample.Length - 1)}: "
                + RelationWords.Objection(regime.Evidence, regime.Sample);
        }

        foreach (string note in regimes.Select(OnUnevenDeviations).OfType<string>())
        {
            yield return note;
        }

        if (regimes[^1] is { Fit.Residuals: IReadOnlyList<double> deviations, IsExact: false } last && last.IsShown)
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
            ChangeKind.Slope when change.Size == 0 => "the slope changed",
            ChangeKind.Slope => $"the slope changed and {Words(change with { Kind = ChangeKind.Level })}",
            ChangeKind.Began => "the relation began",
            _ => "the relation ended",
        };

    /// <summary>
    /// A change in variance is no change, but one this large is what an economist would ask about first.
    /// </summary>
    private static string? OnUnevenDeviations(Regime regime)
    {
        const int Parts = 5;
        int length = regime.Sample.Length / Parts;
        if (
            regime is not { Fit.Residuals: IReadOnlyList<double> residuals, IsExact: false }
            || length < Candidates.LeastMargin
        )
        {
            return null;
        }

        double[] steps = Vectors.Differences([.. residuals]);
        LeastSquares
            .Of([Array.ConvertAll(steps, _ => 1.0), Vectors.Differences(regime.Sample.X)], steps.Length)
            .Solve(steps);
        double[] sizes = [.. steps.Chunk(length).Take(Parts).Select(DataChecks.RobustSpread)];
        string From(double size) => $"{regime.Sample.TimeAt(length * Array.IndexOf(sizes, size))}";
        return sizes.Max() > Uneven * sizes.Min() && sizes.Min() > 0
            ? $"The deviations move {Show(sizes.Max() / sizes.Min(), 2)} times as much after "
                + $"{From(sizes.Max())} as after {From(sizes.Min())}. That alone is no change in the "
                + "relation, but one half-life does not describe both times."
            : null;
    }
}
