using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Breaks;

/// <summary>What is known of the rows between two changes.</summary>
/// <param name="Sample">Its points.</param>
/// <param name="Fit">Null if they cannot carry the model.</param>
/// <param name="Evidence">It allows for the search.</param>
/// <param name="HalfLife">In points, where a relation is shown.</param>
[Stored]
internal sealed record Regime(Sample Sample, RegressionResult? Fit, RelationEvidence Evidence, double? HalfLife)
{
    public static Regime Of(ChangeSearch search, Range rows, RelationEvidence evidence, Work work)
    {
        ModelFit? part = RegimeFit.Of(search.Fit, rows, work);
        HalfLives? lives =
            evidence.IsShown && !part!.IsExact
                ? RegimeFit.IfPossible(() => HalfLives.Of(part, search.Alpha, work))
                : null;
        return new(
            part?.Sample ?? search.Fit.Sample.Slice(rows),
            part is null
                ? null
                : RegimeFit.IfPossible(() =>
                    PlainFit.Of(part, evidence, search.Alpha, [Vectors.Mean(part.Sample.X)], work)
                ),
            evidence,
            lives?.Estimate
        );
    }

    public bool IsExact => Fit is not null && Sample.IsRoundingNoise(Fit.ResidualSumOfSquares, Sample.Length);

    public bool IsShown => Evidence.IsShown;

    public static RelationEvidence EvidenceIn(ChangeSearch search, Range rows) =>
        search.Tests.EvidenceIn(rows, PValueOf(search, rows), search.Alpha);

    /// <summary>
    /// A regime shows a relation by itself, as the best of many parts would not; or with the help of its neighbours,
    /// if the relation with its breaks is shown and the regime's own test agrees.
    /// </summary>
    private static double? PValueOf(ChangeSearch search, Range rows)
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
