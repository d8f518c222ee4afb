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

    private readonly SeriesMatrix _matrix;
    private readonly PairSweep _observed;
    private readonly double[] _statistics;
    private readonly int[] _beaten;
    private readonly bool[] _isStationary;
    private readonly Tally[] _drawn;
    private readonly double _alpha;
    private readonly long _seed;

    public PairScreen(SeriesMatrix matrix, DrawPlan plan, double alpha, Work work)
    {
        (_matrix, _alpha, _seed, _observed) = (matrix, alpha, plan.Seed, new PairSweep(matrix));
        int pairs = PairSweep.PlaceOf(matrix.Columns.Length, 0);
        (_statistics, _beaten) = (new double[pairs], new int[pairs]);
        foreach ((int index, SeriesMatrix.Column column) in matrix.Columns.Index())
        {
            _observed.Load(index, column.Values);
        }

        _observed.Sweep((pair, statistic) => _statistics[pair] = statistic, work);
        _isStationary = work.Map(matrix.Columns, (column, serial) =>
            new Diagnosis(column.Values, column.Rows, serial).IsStationary(StationarityCheck.ForScreens)
        );
        _drawn = Draw(plan, work);
    }

    private int[] Tested =>
        field ??= [.. Enumerable.Range(0, _statistics.Length).Where(pair => double.IsFinite(_statistics[pair]))];

    private double[] Rates => field ??= Tally.FalseDiscoveryRates(TallyOf(Tested.Where(Counts)), _drawn);

    /// <summary>Best first. Each is made only when it is asked for.</summary>
    public IEnumerable<RelatedPair> Pairs(NoteCollection notes) =>
        Tested.OrderBy(pair => (Adjusted(pair), _statistics[pair])).Select(pair => Row(pair, notes));

    public IEnumerable<string> Notes()
    {
        int usual = Tally.PointOf(MacKinnonTable.For(Trend.Constant, 2).CriticalValue(_alpha));
        int[] byChance = [.. _drawn.Select(draw => draw[usual]).Order()];
        int found = Tested.Count(pair => Adjusted(pair) <= _alpha);
        yield return $"Of {ShowCount(Tested.Length, "pair")}, "
            + $"{(found == 0 ? "none stands" : found == 1 ? "1 stands" : $"{found} stand")} out once the search "
            + "is allowed for. "
            + $"The usual Engle-Granger test at {ShowPercent(_alpha)} would pass {TallyOf(Tested)[usual]}, and "
            + $"chance alone gives about {byChance[byChance.Length / 2]} ({byChance[byChance.Length / 20]} to "
            + $"{byChance[^(1 + (byChance.Length / 20))]} in nine draws of ten).";
        (int Later, int Earlier)[] untested =
        [
            .. Enumerable
                .Range(0, _statistics.Length)
                .Where(pair => !double.IsFinite(_statistics[pair]))
                .Select(PairSweep.PairAt),
        ];
        ILookup<bool, (int Later, int Earlier)> byShortness = untested.ToLookup(pair =>
            _observed.Overlap(pair.Later, pair.Earlier) < SeriesMatrix.Shortest
        );
        if (byShortness[true].Any())
        {
            yield return $"Not tested: {ShowCount(byShortness[true].Count(), "pair")} with fewer than "
                + $"{SeriesMatrix.Shortest} dates in common.";
        }

        if (byShortness[false].Any())
        {
            yield return "Not tested, since on their common dates one is constant or a copy of the other, "
                + "perhaps in other units: "
                + $"{ShowList(byShortness[false].Select(Names), 8)}.";
        }

        if (_isStationary.Contains(true))
        {
            yield return "These look stationary and would seem related to anything, so their pairs get an "
                + "AdjustedPValue of 1: "
                + $"{ColumnsWhere(index => _isStationary[index])}.";
        }

        if (_matrix.Columns.Any(column => column.IsFilled))
        {
            yield return "Where these lack a date, the screen used their last value: "
                + $"{ColumnsWhere(index => _matrix.Columns[index].IsFilled)}.";
        }
    }

    private string Names((int Later, int Earlier) pair) =>
        $"{_matrix.Columns[pair.Earlier].Name} and {_matrix.Columns[pair.Later].Name}";

    private string ColumnsWhere(Func<int, bool> test) =>
        ShowList(_matrix.Columns.Where((_, index) => test(index)).Select(column => column.Name), 8);

    /// <summary>Without relations, a column's steps are an autoregression whose innovations get each date's sign.</summary>
    private Tally[] Draw(DrawPlan plan, Work work)
    {
        SeriesProcess[] walks = work.Map(_matrix.Columns, (column, serial) =>
            SeriesProcess.Wandering(column.Values, column.Rows, serial, asInScreen: true) with
            {
                MeanStep = 0,
            }
        );
        Func<RandomStream, Tally> CreateDraw()
        {
            PairSweep sweep = new(_matrix);
            (double[] signs, double[] buffer) = (new double[_matrix.Dates], new double[_matrix.Dates]);
            return random =>
            {
                random.FillSigns(signs);
                foreach ((int index, SeriesProcess walk) in walks.Index())
                {
                    Span<double> levels = buffer.AsSpan(0, walk.Observed.Length);
                    Vectors.Multiply(levels[1..], signs.AsSpan(_matrix.Columns[index].First + 1), walk.Innovations);
                    walk.Recursion.Run(levels[1..]);
                    walk.Accumulate(levels[1..], levels);
                    sweep.Load(index, levels);
                }

                Tally tally = new();
                sweep.Sweep((pair, statistic) => Record(pair, statistic, tally), work);
                tally.Accumulate();
                return tally;
            };
        }

        return Resampling.Draw(plan, CreateDraw, work);
    }

    /// <summary>A draw that fails counts against its own pair.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Record(int pair, double statistic, Tally tally)
    {
        if (double.IsFinite(statistic) && double.IsFinite(_statistics[pair]))
        {
            tally.Add(statistic);
        }

        if (!(statistic > _statistics[pair]))
        {
            Interlocked.Increment(ref _beaten[pair]);
        }
    }

    private Tally TallyOf(IEnumerable<int> pairs)
    {
        Tally tally = new();
        foreach (int pair in pairs)
        {
            tally.Add(_statistics[pair]);
        }

        tally.Accumulate();
        return tally;
    }

    private bool Counts(int pair) =>
        PairSweep.PairAt(pair) is (int later, int earlier) && !_isStationary[later] && !_isStationary[earlier];

    private double PValue(int pair) => (_beaten[pair] + 1.0) / (_drawn.Length + 1);

    private double Adjusted(int pair) =>
        Counts(pair) ? Math.Max(PValue(pair), Rates[Tally.PointOf(_statistics[pair])]) : 1;

    private RelatedPair Row(int pair, NoteCollection notes)
    {
        (int later, int earlier) = PairSweep.PairAt(pair);
        double TRatio(int response, int regressor) =>
            _observed.Regress(response, regressor).Residuals.DickeyFuller().TRatio;
        (int y, int x) = TRatio(later, earlier) <= TRatio(earlier, later) ? (later, earlier) : (earlier, later);
        (SpanMoments residuals, double slope) = _observed.Regress(y, x);
        (_, double ofLevel, double ofStep) = residuals.DickeyFuller();
        return new RelatedPair(_matrix.Columns[x].Series, _matrix.Columns[y].Series, notes)
        {
            N = residuals.Count,
            Slope = slope * _matrix.Columns[y].Spread / _matrix.Columns[x].Spread,
            Autoregression = [1 + ofLevel + ofStep, -ofStep],
            Statistic = _statistics[pair],
            PValue = PValue(pair),
            AdjustedPValue = Adjusted(pair),
            Alpha = _alpha,
            Seed = _seed,
        };
    }
}
