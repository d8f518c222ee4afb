using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>
/// The Combined test where its rows or breaks were chosen from the data. Each draw without a relation makes the
/// same choice: its own best breaks, or its best first or last part.
/// </summary>
internal sealed class RegimeTests(ModelFit fit, DrawPlan plan, Work work)
{
    private static readonly double[] Shares = [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8];

    private readonly Dictionary<string, Scores?> _known = [];

    private (Range Rows, Scores Scores)[] Searched => field ??= DrawParts();

    /// <summary>
    /// Of no relation in some rows, nor in a first or last part within them. It allows for all first parts if the rows
    /// are one, for all last parts likewise, and else for both.
    /// </summary>
    public double? AfterSearch(Range rows, Change[] breaks)
    {
        if (WithBreaks(rows, breaks) is not Scores own)
        {
            return null;
        }

        int n = fit.Sample.Length;
        bool IsWithin(Range part) =>
            part.Start.GetOffset(n) >= rows.Start.GetOffset(n) && part.End.GetOffset(n) <= rows.End.GetOffset(n);
        bool IsRival(Range part) =>
            rows.Start.Value == 0 ? !part.Start.IsFromEnd : rows.End.Value < n || part.Start.IsFromEnd;
        double best = Searched
            .Where(part => IsWithin(part.Rows))
            .Select(part => part.Scores.Observed)
            .Append(own.Observed)
            .Max();
        Scores[] rivals = [.. Searched.Where(part => IsRival(part.Rows)).Select(part => part.Scores)];
        return rivals.Length == 0 ? own.PValue : Math.Max(own.PValue, Scores.Largest(rivals).Reference.PValue(best));
    }

    /// <summary>The test of some rows alone; null if they cannot carry it.</summary>
    public Scores? OfPart(Range rows) => WithBreaks(rows, []);

    /// <summary>In some rows, given the p-value of their residuals.</summary>
    public RelationEvidence EvidenceIn(Range rows, double? ofResiduals, double alpha) =>
        RegimeFit.Of(fit, rows, work) is ModelFit part
            ? EvidenceOf(part, ofResiduals, alpha)
            : new(false, null, alpha, plan.Seed) { Obstacle = Obstacle.Untested };

    public RelationEvidence EvidenceOf(ModelFit part, double? ofResiduals, double alpha) =>
        new RelationInquiry(new(plan.Draws, alpha), plan.Seed, work).Given(part, ofResiduals);

    public bool IsExact(Range rows) => OfPart(rows)?.Observed == double.MaxValue;

    /// <summary>The same with breaks, whose rows count from the start of the whole.</summary>
    public Scores? WithBreaks(Range rows, Change[] breaks)
    {
        string key =
            $"{rows.GetOffsetAndLength(fit.Sample.Length)} "
            + $"{string.Join(' ', breaks.Select(change => (change.Row, change.Kind)))}";
        if (!_known.TryGetValue(key, out Scores? scores))
        {
            Change[] within =
            [
                .. breaks
                    .Where(change => change.Row > rows.Start.Value && change.Row < rows.End.Value)
                    .Select(change => change.MovedBy(-rows.Start.Value)),
            ];
            _known[key] = scores = RegimeFit.Of(fit, rows, work) is ModelFit part
                ? CointegrationException.IfDataAllow(() => Draw(part, within))
                : null;
        }

        return scores;
    }

    private Scores Draw(ModelFit part, Change[] breaks)
    {
        // No draw without a relation is exact.
        if (part.IsExact)
        {
            return new Scores(double.MaxValue, new double[plan.Draws]);
        }

        if (breaks.Length == 0)
        {
            return new CombinedTest(part).Draw(plan, work);
        }

        FixedRegressorWorld world = CombinedTest.WorldOf(part, "the test of a regime");
        BreakKind[] kinds = Array.ConvertAll(breaks, change => change.BreakKind);
        FixedRegressorWorld.Measure CreateMeasure()
        {
            BrokenFit broken = new(world);
            return errors => broken.AfterBest(errors, kinds);
        }

        double[] observed = Resampling.RequireDefined(new BrokenFit(world).After(breaks), part);
        Scores[] drawn = world.Run(CreateMeasure, plan, work);
        return CombinedStatistics.Combine([.. drawn.Zip(observed, (scores, own) => scores with { Observed = own })]);
    }

    private (Range, Scores)[] DrawParts()
    {
        FixedRegressorWorld world = CombinedTest.WorldOf(fit, "the search for regimes");
        Range[] parts =
        [
            .. Shares
                .Select(share => (int)(share * fit.Sample.Length))
                .Where(length => length >= CombinedTest.ShortestFor(fit))
                .SelectMany(length => (Range[])[Range.EndAt(length), Range.StartAt(^length)]),
        ];
        FixedRegressorWorld.Measure CreateMeasure()
        {
            CombinedStatistics[] ofParts = Array.ConvertAll(parts, rows => new CombinedStatistics(world, rows));
            return errors =>
            {
                List<double> all = [];
                foreach (CombinedStatistics part in ofParts)
                {
                    all.AddRange(part.Measure(errors));
                }

                return [.. all];
            };
        }

        // A part in which a series stands still has no statistics, and is no part of the search.
        IEnumerable<Scores> scores = world
            .Run(CreateMeasure, plan, work)
            .Chunk(CombinedStatistics.Count)
            .Select(CombinedStatistics.Combine);
        return
        [
            .. parts.Zip(scores).Where(part => part.Second.Drawn.Append(part.Second.Observed).All(double.IsFinite)),
        ];
    }
}
