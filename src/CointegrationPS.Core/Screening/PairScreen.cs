using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// Every pair of many series, tested so that the search is allowed for. docs/many-series.md states it.
/// </summary>
internal sealed class PairScreen(
    ObservedPairs observed,
    bool[] isPlain,
    ScreenWorld.Chance chance,
    DrawPlan plan,
    double alpha
)
{
    public const int MostSeries = 4000;
    public const int MostDraws = 20_000;

    /// <summary>
    /// The false discovery rate is estimated from what chance gives in all but a twentieth of the draws.
    /// </summary>
    public const int FewestDraws = 19;

    private Dictionary<int, PairReview> _reviews = [];
    private (double[] Plain, double[] All) _rates;

    /// <summary>What each pair's own notes start with.</summary>
    private string[] OfAll => field ??= [Summary(), .. DrawNotes.OnDraws(plan.Draws, alpha)];

    private IEnumerable<int> Reported => observed.Tested.Where(pair => Adjusted(pair) <= alpha);

    public static PairScreen Run(SeriesMatrix matrix, DrawPlan plan, double alpha, Work work)
    {
        ObservedPairs observed = ObservedPairs.Of(matrix, work);
        ScreenWorld world = new(observed, plan.Seed, work);
        PairScreen screen = new(observed, world.IsPlain, world.Draw(plan, work), plan, alpha);
        screen.EstimateRates();
        screen.Review(work);
        return screen;
    }

    /// <summary>Best first. Each is made only when it is asked for.</summary>
    public IEnumerable<RelatedPair> Pairs() =>
        observed.Tested.OrderBy(pair => (Adjusted(pair), observed.Statistics[pair])).Select(Row);

    public IEnumerable<string> Notes() =>
        [
            .. OfAll,
            .. ScreenNotes.OnUntested(observed.Matrix, observed.Untested),
            .. ScreenNotes.OnColumns(observed.Matrix.Columns),
            .. ScreenNotes.OnReviews(_reviews.Values),
        ];

    private void EstimateRates()
    {
        double[] plain = Tally.FalseDiscoveryRates(Count(pair => isPlain[pair]), chance.Plain);
        _rates = (plain, isPlain.Contains(false) ? Tally.FalseDiscoveryRates(Count(_ => true), chance.All) : plain);
    }

    /// <summary>A pair that falls on review was no discovery, so the others are judged again without it.</summary>
    private void Review(Work work)
    {
        int[] reported = [.. Reported];
        Sample DataOf(int index)
        {
            (ScreenedColumn x, ScreenedColumn y, _) = observed.InBetterDirection(reported[index]);
            return RelatedPair.DataOf(x.Series, y.Series);
        }

        _reviews = reported.Zip(PairReview.Of(reported.Length, DataOf, alpha, work)).ToDictionary();
        if (!reported.All(Counts))
        {
            EstimateRates();
        }
    }

    private bool Counts(int pair) => observed.IsSearched(pair) && _reviews.GetValueOrDefault(pair)?.Objection is null;

    private Tally Count(Func<int, bool> isWanted)
    {
        Tally tally = new();
        foreach (int pair in observed.Tested.Where(pair => Counts(pair) && isWanted(pair)))
        {
            tally.Add(observed.Statistics[pair]);
        }

        tally.Accumulate();
        return tally;
    }

    private double PValue(int pair) => (chance.Beaten[pair] + 1.0) / (plan.Draws + 1);

    private double Adjusted(int pair)
    {
        double[] rates = isPlain[pair] ? _rates.Plain : _rates.All;
        return Counts(pair) ? Math.Max(PValue(pair), rates[Tally.PointOf(observed.Statistics[pair])]) : 1;
    }

    private string Summary()
    {
        int usual = Tally.PointOf(MacKinnonTable.For(Trend.Constant, 2).CriticalValue(alpha));
        int[] byChance = [.. chance.All.Select(draw => draw[usual]).Order()];
        int found = Reported.Count();
        return $"Of {ShowCount(observed.Tested.Length, "pair")}, "
            + $"{(found == 0 ? "none stands" : found == 1 ? "1 stands" : $"{found} stand")} out once the "
            + "search is allowed for. "
            + $"The usual Engle-Granger test at {ShowPercent(alpha)} would pass {Count(_ => true)[usual]}"
            + $"{(observed.Tested.All(Counts) ? "" : " of those not set aside")}, and "
            + $"chance alone gives about {byChance[byChance.Length / 2]} ({byChance[byChance.Length / 20]} to "
            + $"{byChance[^(1 + (byChance.Length / 20))]} in nine draws of ten).";
    }

    private RelatedPair Row(int pair)
    {
        (ScreenedColumn x, ScreenedColumn y, PairMoments moments) = observed.InBetterDirection(pair);
        string[] notes = [.. OfAll, .. x.Notes, .. y.Notes, .. _reviews.GetValueOrDefault(pair)?.Notes ?? []];
        return new RelatedPair(x.Series, y.Series, new NoteCollection(notes))
        {
            N = moments.First.Count,
            Slope = moments.Slope * y.Spread / x.Spread,
            Statistic = observed.Statistics[pair],
            PValue = PValue(pair),
            AdjustedPValue = Adjusted(pair),
            Alpha = alpha,
            Seed = plan.Seed,
            WholeX = x.Whole,
            WholeY = y.Whole,
        };
    }
}
