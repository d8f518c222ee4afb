using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Breaks;

/// <summary>
/// The last points of a series, where they lie far from the relation of the points before them and stay there. The
/// Bayes factor takes much of that for a volatile spell, since the steps grow too.
/// </summary>
/// <param name="Row">The first of them.</param>
/// <param name="Distance">The square root of Chow's (1960) predictive F ratio, which allows for extrapolation.</param>
internal sealed record LastStretch(int Row, double Distance)
{
    /// <summary>Stable real relations are so far off about once in a hundred.</summary>
    private const double FarOff = 3.5;

    /// <summary>Deviations that are merely larger have many more half-lives in the stretch.</summary>
    private const double MostHalfLives = 25;

    /// <summary>A spike has a shorter one.</summary>
    private const double ShortestHalfLife = 2;

    private static readonly double[] SharesBefore = [0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95];

    /// <summary>The farthest; null if none is far off, or the next power of x explains it.</summary>
    public static LastStretch? FarOffIn(SlowSeries series)
    {
        double[] PowerOfX(int power) => Array.ConvertAll(series.X, x => Math.Pow(x, power));
        SlowSeries wider = series with { Columns = [.. series.Columns, .. series.NextPowers.Select(PowerOfX)] };
        return SharesBefore
            .Select(share => Math.Min((int)(share * series.Length), series.Length - Candidates.ShortestEdge))
            .Where(row => row >= wider.Columns.Length + Candidates.ShortestEdge)
            .Select(row => new LastStretch(row, DistanceFrom(series, row)))
            .Where(last => last.Distance > FarOff && DistanceFrom(wider, last.Row) > FarOff && last.Lasts(series))
            .MaxBy(last => last.Distance);
    }

    private static double DistanceFrom(SlowSeries series, int row)
    {
        double Squares(Range rows) => Vectors.SumOfSquares(series.FittedTo(rows, []).Deviations.AsSpan(rows));
        double before = Squares(..row);
        return Math.Sqrt((Squares(..) - before) / (series.Length - row) / (before / (row - series.Columns.Length)));
    }

    private bool Lasts(SlowSeries series) =>
        Persistence.ObservedHalfLife(series.FittedTo(..Row, []).Deviations[Row..]) is not double life
        || life >= Math.Max(ShortestHalfLife, (series.Length - Row) / MostHalfLives);
}
