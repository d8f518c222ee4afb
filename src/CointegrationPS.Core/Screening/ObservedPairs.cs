using CointegrationPS.Foundation;

namespace CointegrationPS.Screening;

/// <summary>The statistic of every pair in the data. A pair is known by its place in the sweep.</summary>
internal sealed record ObservedPairs(SeriesMatrix Matrix, PairSweep Sweep, double[] Statistics)
{
    public int[] Tested { get; } = Where(Statistics, double.IsFinite);

    public int[] Untested => Where(Statistics, statistic => !double.IsFinite(statistic));

    public static ObservedPairs Of(SeriesMatrix matrix, Work work)
    {
        (PairSweep sweep, double[] statistics) = (new(matrix), new double[matrix.PairCount]);
        foreach ((int index, ScreenedColumn column) in matrix.Columns.Index())
        {
            sweep.Load(index, column.Values);
        }

        sweep.Sweep((pair, statistic) => statistics[pair] = statistic, work);
        return new(matrix, sweep, statistics);
    }

    /// <summary>Whether a pair can be reported, and so is one of those searched.</summary>
    public bool IsSearched(int pair)
    {
        (int later, int earlier) = Matrix.PairAt(pair);
        return double.IsFinite(Statistics[pair])
            && !Matrix.Columns[later].IsSetAside
            && !Matrix.Columns[earlier].IsSetAside;
    }

    public (ScreenedColumn X, ScreenedColumn Y, PairMoments Moments) InBetterDirection(int pair)
    {
        (int later, int earlier) = Matrix.PairAt(pair);
        PairMoments moments = Sweep.MomentsOf(later, earlier);
        return moments.Swapped.Residuals.DickeyFuller() < moments.Residuals.DickeyFuller()
            ? (Matrix.Columns[later], Matrix.Columns[earlier], moments.Swapped)
            : (Matrix.Columns[earlier], Matrix.Columns[later], moments);
    }

    private static int[] Where(double[] statistics, Func<double, bool> isWanted) =>
        [.. Enumerable.Range(0, statistics.Length).Where(pair => isWanted(statistics[pair]))];
}
