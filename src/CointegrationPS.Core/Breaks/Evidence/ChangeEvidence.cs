using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>
/// The Bayes factor of some change against a steady relation, whether that is of the model's form or has the next power
/// of x. It is averaged over dates and kinds of error, and referred to its draws. docs/changes.md states it.
/// </summary>
internal sealed class ChangeEvidence
{
    /// <summary>The prior odds of the next power against the model.</summary>
    private const double OddsOfCurve = 0.3;

    /// <summary>Real errors are of none of the kinds, so likelihoods are trusted only to this power.</summary>
    private const double Trust = 0.5;

    private const int LeastFreedom = 4;

    /// <summary>A date is plausible if it has this share of the probability of the likeliest.</summary>
    private const double Plausible = 0.02;

    private readonly Blocks _blocks;
    private readonly Candidates _candidates;
    private readonly BlockRegression[] _fits;
    private readonly BlockErrors[] _kinds;
    private readonly double[] _ofChanges;

    private ChangeEvidence(SlowSeries series, Blocks blocks, BlockErrors[] kinds, Candidates candidates, Work work)
    {
        (_blocks, _candidates, _kinds) = (blocks, candidates, kinds);
        double[][] model = Array.ConvertAll(series.Columns, blocks.Means);
        double[][] steps = Array.ConvertAll(series.Steps, blocks.CellMeans);
        double[][] later = Array.ConvertAll(series.Steps, own => blocks.Means(LowFrequencyRegression.LaterSteps(own)));
        BlockRegression[] FitsUnder(BlockErrors kind, Work _) =>
            [
                new(kind, model, Array.ConvertAll(steps, kind.ResponseTo), candidates),
                new(kind, model, later, candidates),
            ];
        _fits = [.. work.Map(kinds, FitsUnder).SelectMany(own => own)];
        _ofChanges = new double[candidates.Changes.Length];
        Observed = Weigh(blocks.Means(series.Errors), _ofChanges);
    }

    public BayesFactors Observed { get; }

    /// <summary>
    /// Of a break in level or slope, against errors up to a random walk. Null if there are too few points.
    /// </summary>
    public static ChangeEvidence? OfBreak(SlowSeries series, BreakKind? only, int[] knownRows, Work work)
    {
        if (BlocksOf(series) is not Blocks blocks)
        {
            return null;
        }

        (BlockErrors[] returning, BlockErrors[] wandering) = BlockErrors.Kinds(series, blocks);
        Candidates candidates = Candidates.OfBreaks(series, blocks, only, knownRows);
        return candidates.Changes.Length == 0
            ? null
            : new(series, blocks, [.. returning, .. wandering], candidates, work);
    }

    /// <summary>Of a beginning or an end, against errors that return throughout.</summary>
    public static ChangeEvidence? OfEnd(SlowSeries series, Work work) =>
        BlocksOf(series) is Blocks blocks
            ? new(series, blocks, BlockErrors.Kinds(series, blocks).Returning, Candidates.OfEnds(series, blocks), work)
            : null;

    /// <summary>The log Bayes factor against both steady relations, and that against the model's form alone.</summary>
    public (Scores BeyondCurve, Scores Alone) Draw(DrawPlan plan, Work work)
    {
        // The kind is drawn from its prior (Box, 1980). The kind that fits best says more of a change than of the
        // errors.
        double[] Next(RandomStream random) => Both(Weigh(_kinds[random.NextIndex(_kinds.Length)].Draw(random), []));

        static double[] Both(BayesFactors factors) => [factors.BeyondCurve, factors.Change];

        double[][] drawn = Resampling.ByStatistic(
            Resampling.Draw(plan, () => Next, work, EarlyStop.For(plan, [Observed.BeyondCurve]))
        );
        return (new(Observed.BeyondCurve, drawn[0]), new(Observed.Change, drawn[1]));
    }

    /// <summary>
    /// The likeliest kind of change and its date, with the plausible dates around that as its interval.
    /// </summary>
    public Change Likeliest()
    {
        IGrouping<ChangeKind, (Candidate Candidate, double Chance)> kind = _candidates
            .Changes.Zip(_ofChanges, (candidate, chance) => (Candidate: candidate, Chance: chance))
            .GroupBy(entry => entry.Candidate.Kind)
            .MaxBy(alike => alike.Sum(entry => entry.Chance))!;
        (int Cell, double Chance)[] dates =
        [
            .. kind.SelectMany(entry => entry.Candidate.Dates.Select(cell => (Cell: cell, entry.Chance)))
                .GroupBy(entry => entry.Cell, (cell, alike) => (cell, alike.Sum(entry => entry.Chance)))
                .Order(),
        ];
        int best = Vectors.ArgMax([.. dates.Select(date => date.Chance)]);
        bool IsPlausible((int, double Chance) date) => date.Chance >= Plausible * dates[best].Chance;
        int first = dates.Take(best + 1).Reverse().TakeWhile(IsPlausible).Last().Cell;
        int last = dates.Skip(best).TakeWhile(IsPlausible).Last().Cell;

        // A change that lies beyond the dates that were tried shows at the outer ones.
        double edge = (Candidates.Edge * _blocks.Cells) + 1;
        int margin = _blocks.FirstCellOf(1);
        return new(
            kind.Key,
            _blocks.RowOf(dates[best].Cell),
            _blocks.RowOf(first < edge ? 0 : first - margin),
            _blocks.RowOf(last > _blocks.Cells - edge ? _blocks.Cells : last + margin)
        );
    }

    private static Blocks? BlocksOf(SlowSeries series)
    {
        int terms = series.Columns.Length + series.Steps.Length;
        return
            series.Length >= Resampling.ShortestStudied
            && new Blocks(series.Length, terms) is Blocks blocks
            && blocks.Count >= terms + LeastFreedom
            ? blocks
            : null;
    }

    /// <summary>If there is room, the weight of each change is written too.</summary>
    private BayesFactors Weigh(double[] means, Span<double> ofChanges)
    {
        double[] ofFits = new double[_fits.Length];
        int changes = _candidates.Changes.Length;
        int all = changes + _candidates.Curves.Length;
        Span<double> factors = stackalloc double[all * _fits.Length];
        for (int fit = 0; fit < _fits.Length; fit++)
        {
            ofFits[fit] = _fits[fit].Weigh(means, factors.Slice(fit * all, all));
        }

        double best = ofFits.Max();
        double total = ofFits.Sum(likelihood => Math.Exp(Trust * (likelihood - best)));
        (double change, double curve) = (0, 0);
        for (int fit = 0; fit < _fits.Length; fit++)
        {
            ofFits[fit] = Math.Exp(Trust * (ofFits[fit] - best)) / total;
            Span<double> own = factors.Slice(fit * all, all);
            double ofAnyChange = Vectors.Mean(own[..changes]) * changes;
            double weight = ofFits[fit] * Math.Pow(ofAnyChange, Trust);
            change += weight;
            curve += ofFits[fit] * Math.Pow(Vectors.Mean(own[changes..]) * (all - changes), Trust);
            Vectors.AddScaled(ofChanges, weight / ofAnyChange, own);
        }

        return new(Math.Log(change), Math.Log(curve));
    }

    /// <summary>In logs, against the steady model.</summary>
    public readonly record struct BayesFactors(double Change, double Curve)
    {
        public double BeyondCurve => Change - Math.Log(1 + (OddsOfCurve * Math.Exp(Curve)));
    }
}
