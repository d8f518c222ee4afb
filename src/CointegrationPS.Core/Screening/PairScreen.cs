using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Screening;

/// <summary>
/// Every pair of many series, tested so that the search is allowed for. docs/many-series.md states it.
/// </summary>
internal sealed class PairScreen
{
    public const int MostSeries = 4000;
    public const int MostDraws = 20_000;

    /// <summary>
    /// The false discovery rate is estimated from what chance gives in all but a twentieth of the draws.
    /// </summary>
    public const int FewestDraws = 19;

    private readonly SeriesMatrix _matrix;
    private readonly PairSweep _observed;
    private readonly double[] _statistics;
    private readonly int[] _beaten;

    /// <summary>Whether a pair can be reported, and so is one of those searched.</summary>
    private readonly bool[] _counts;

    private readonly int[] _tested;

    /// <summary>Whether neither of a pair's columns is noisy. Such pairs are judged apart from the rest.</summary>
    private readonly bool[] _isPlain;

    private readonly (Tally Plain, Tally All)[] _drawn;
    private readonly (double[] Plain, double[] All) _rates;
    private readonly Dictionary<int, PairReview> _reviews;
    private readonly DrawPlan _plan;
    private readonly double _alpha;

    public PairScreen(SeriesMatrix matrix, DrawPlan plan, double alpha, Work work)
    {
        (_matrix, _alpha, _plan, _observed) = (matrix, alpha, plan, new PairSweep(matrix));
        int pairs = PairSweep.PlaceOf(matrix.Columns.Length, 0);
        (_statistics, _beaten, _counts) = (new double[pairs], new int[pairs], new bool[pairs]);
        foreach ((int index, ScreenedColumn column) in matrix.Columns.Index())
        {
            _observed.Load(index, column.Values);
        }

        _observed.Sweep((pair, statistic) => _statistics[pair] = statistic, work);
        _tested = [.. Enumerable.Range(0, pairs).Where(pair => double.IsFinite(_statistics[pair]))];
        Array.ForEach(_tested, pair =>
            _counts[pair] = ColumnsOf(pair) is ({ IsSetAside: false }, { IsSetAside: false })
        );
        DrawnColumn[] walks = work.Map(matrix.Columns, (column, serial) => new DrawnColumn(column, plan.Seed, serial));
        bool IsPlain((int Later, int Earlier) pair) => !walks[pair.Later].IsNoisy && !walks[pair.Earlier].IsNoisy;
        _isPlain = [.. Enumerable.Range(0, pairs).Select(PairSweep.PairAt).Select(IsPlain)];
        _drawn = Draw(walks, work);
        _rates = Rates();

        // A pair that falls on review was no discovery, so the others are judged again without it.
        int[] reported = [.. Reported];
        _reviews = reported
            .Zip(PairReview.Of(reported.Length, index => Row(reported[index], []).Data(), alpha, work))
            .ToDictionary();
        Array.ForEach(reported, pair => _counts[pair] = _reviews[pair].Objection is null);
        _rates = reported.All(pair => _counts[pair]) ? _rates : Rates();
    }

    /// <summary>What each pair's own notes start with.</summary>
    private string Summary
    {
        get
        {
            int usual = Tally.PointOf(MacKinnonTable.For(Trend.Constant, 2).CriticalValue(_alpha));
            int[] byChance = [.. _drawn.Select(draw => draw.All[usual]).Order()];
            int found = Reported.Count();
            return $"Of {ShowCount(_tested.Length, "pair")}, "
                + $"{(found == 0 ? "none stands" : found == 1 ? "1 stands" : $"{found} stand")} out once the "
                + "search is allowed for. "
                + $"The usual Engle-Granger test at {ShowPercent(_alpha)} would pass {Observed(_ => true)[usual]}"
                + $"{(_tested.All(pair => _counts[pair]) ? "" : " of those not set aside")}, and "
                + $"chance alone gives about {byChance[byChance.Length / 2]} ({byChance[byChance.Length / 20]} to "
                + $"{byChance[^(1 + (byChance.Length / 20))]} in nine draws of ten).";
        }
    }

    private IEnumerable<int> Reported => _tested.Where(pair => Adjusted(pair) <= _alpha);

    /// <summary>Best first. Each is made only when it is asked for.</summary>
    public IEnumerable<RelatedPair> Pairs()
    {
        string[] ofAll = [Summary, .. DrawNotes.OnDraws(_plan.Draws, _alpha)];
        return _tested
            .OrderBy(pair => (Adjusted(pair), _statistics[pair]))
            .Select(pair => Row(pair, [.. ofAll, .. NotesOn(pair)]));
    }

    public IEnumerable<string> Notes() =>
        [
            Summary,
            .. DrawNotes.OnDraws(_plan.Draws, _alpha),
            .. ScreenNotes.OnUntested(
                _matrix,
                Enumerable.Range(0, _statistics.Length).Where(pair => !double.IsFinite(_statistics[pair]))
            ),
            .. ScreenNotes.OnColumns(_matrix.Columns),
            .. ScreenNotes.OnReviews(_reviews.Values),
        ];

    private (ScreenedColumn, ScreenedColumn) ColumnsOf(int pair)
    {
        (int later, int earlier) = PairSweep.PairAt(pair);
        return (_matrix.Columns[earlier], _matrix.Columns[later]);
    }

    private string[] NotesOn(int pair)
    {
        (ScreenedColumn first, ScreenedColumn second) = ColumnsOf(pair);
        return [.. first.Notes, .. second.Notes, .. _reviews.GetValueOrDefault(pair)?.Notes ?? []];
    }

    private (Tally Plain, Tally All)[] Draw(DrawnColumn[] walks, Work work)
    {
        // Each thread counts for itself, since threads that share counters keep taking them from each other's cache.
        ConcurrentBag<int[]> beatenByThread = [];
        Func<RandomStream, (Tally, Tally)> CreateDraw()
        {
            PairSweep sweep = new(_matrix);
            int[] beaten = new int[_beaten.Length];
            beatenByThread.Add(beaten);
            (double[] signs, double[] buffer) = (new double[_matrix.DateCount], new double[_matrix.DateCount]);
            return random =>
            {
                random.FillSigns(signs);
                foreach ((int index, DrawnColumn walk) in walks.Index())
                {
                    Span<double> levels = buffer.AsSpan(0, walk.Length);
                    DateSigns.Pick(signs, _matrix.Dates[index].Places, levels[1..]);
                    walk.Draw(levels);
                    sweep.Load(index, levels);
                }

                (Tally plain, Tally all) = (new(), new());
                sweep.Sweep((pair, statistic) => Record(pair, statistic, _isPlain[pair] ? plain : all, beaten), work);
                plain.Accumulate();
                all.Accumulate();
                all.Include(plain);
                return (plain, all);
            };
        }

        (Tally, Tally)[] drawn = Resampling.Draw(_plan, CreateDraw, work);
        foreach (int[] beaten in beatenByThread)
        {
            for (int pair = 0; pair < beaten.Length; pair++)
            {
                _beaten[pair] += beaten[pair];
            }
        }

        return drawn;
    }

    /// <summary>A draw that fails counts against its own pair.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Record(int pair, double statistic, Tally tally, int[] beaten)
    {
        if (double.IsFinite(statistic) && _counts[pair])
        {
            tally.Add(statistic);
        }

        beaten[pair] += statistic > _statistics[pair] ? 0 : 1;
    }

    private (double[] Plain, double[] All) Rates()
    {
        double[] plain = Tally.FalseDiscoveryRates(
            Observed(pair => _isPlain[pair]),
            [.. _drawn.Select(draw => draw.Plain)]
        );
        return _isPlain.Contains(false)
            ? (plain, Tally.FalseDiscoveryRates(Observed(_ => true), [.. _drawn.Select(draw => draw.All)]))
            : (plain, plain);
    }

    private Tally Observed(Func<int, bool> isWanted)
    {
        Tally tally = new();
        foreach (int pair in _tested.Where(pair => _counts[pair] && isWanted(pair)))
        {
            tally.Add(_statistics[pair]);
        }

        tally.Accumulate();
        return tally;
    }

    private double PValue(int pair) => (_beaten[pair] + 1.0) / (_drawn.Length + 1);

    private double Adjusted(int pair)
    {
        double[] rates = _isPlain[pair] ? _rates.Plain : _rates.All;
        return _counts[pair] ? Math.Max(PValue(pair), rates[Tally.PointOf(_statistics[pair])]) : 1;
    }

    private RelatedPair Row(int pair, string[] notes)
    {
        (int y, int x) = PairSweep.PairAt(pair);
        PairMoments moments = _observed.MomentsOf(y, x);
        if (moments.Swapped.Residuals.DickeyFuller() < moments.Residuals.DickeyFuller())
        {
            (y, x, moments) = (x, y, moments.Swapped);
        }

        return new RelatedPair(_matrix.Columns[x].Series, _matrix.Columns[y].Series, new NoteCollection(notes))
        {
            N = moments.First.Count,
            Slope = moments.Slope * _matrix.Columns[y].Spread / _matrix.Columns[x].Spread,
            Statistic = _statistics[pair],
            PValue = PValue(pair),
            AdjustedPValue = Adjusted(pair),
            Alpha = _alpha,
            Seed = _plan.Seed,
        };
    }
}
