using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Breaks;

/// <summary>What is known of the rows between two changes.</summary>
/// <param name="Sample">Its points.</param>
/// <param name="Fit">Null if they cannot carry the model.</param>
/// <param name="PValue">Of no relation, allowing for the search; null if they cannot carry the test.</param>
/// <param name="Objection">Why a small p-value shows no relation with x; null if nothing speaks against that.</param>
/// <param name="HalfLife">In points, where a relation is shown.</param>
[Stored]
internal sealed record Regime(
    [property: Stored] Sample Sample,
    [property: Stored] RegressionResult? Fit,
    [property: Stored] double? PValue,
    [property: Stored] string? Objection,
    [property: Stored] double? HalfLife
)
{
    public static Regime Of(ChangeSearch search, Range rows, long seed, Work work)
    {
        ModelFit? part = RegimeFit.Of(search.Fit, rows, work);
        double? p = PValueOf(search, rows);
        bool hasDeviations = p <= search.Alpha && !part!.IsExact;
        string? objection = hasDeviations ? search.Tests.ObjectionTo(rows, search.Alpha) : null;
        HalfLives? lives =
            hasDeviations && objection is null
                ? RegimeFit.IfPossible(() => HalfLives.Of(part!, seed, search.Alpha, work))
                : null;
        return new(
            part?.Sample ?? search.Fit.Sample.Slice(rows),
            RegimeFit.Estimates(part, search.Alpha, work),
            p,
            objection,
            lives?.Estimate
        );
    }

    public bool IsExact => Fit is not null && Sample.IsRoundingNoise(Fit.ResidualSumOfSquares, Sample.Length);

    /// <summary>Without the estimates.</summary>
    public static bool IsShownIn(ChangeSearch search, Range rows) =>
        PValueOf(search, rows) <= search.Alpha && search.Tests.ObjectionTo(rows, search.Alpha) is null;

    public bool IsShown(double alpha) => PValue <= alpha && Objection is null;

    /// <summary>
    /// A regime shows a relation by itself, as the best of many parts would not; or with the help of its neighbours,
    /// if the relation with its breaks is shown and the regime's own test agrees.
    /// </summary>
    public static double? PValueOf(ChangeSearch search, Range rows)
    {
        (RegimeTests tests, Range span) = (search.Tests, search.Span);
        if (tests.OfPart(rows)?.PValue is not double own)
        {
            return null;
        }

        if (
            search.Changes.Length == 0
            || tests.IsExact(rows)
            || rows.Start.Value < span.Start.Value
            || rows.End.Value > span.End.Value
        )
        {
            return own;
        }

        bool hasEnds = search.Breaks.Length < search.Changes.Length;
        double? together = hasEnds
            ? tests.AfterSearch(span, search.Breaks)
            : tests.WithBreaks(span, search.Breaks)?.PValue;
        if (search.Breaks.Length == 0)
        {
            return together;
        }

        // No search gives less than the regime's own p-value, so its draws are then spared.
        double helped = Math.Max(own, together ?? 1);
        return helped == own ? own : Math.Min(helped, tests.AfterSearch(rows, []) ?? 1);
    }
}
