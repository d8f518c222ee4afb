using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries.Systems;

/// <summary>A regressor in an equation of steps: a series' step so many dates back, or its last level.</summary>
internal readonly record struct Source(int Series, int Lag, bool IsLevel = false)
{
    public static Source Level(int series) => new(series, 1, IsLevel: true);

    public static IEnumerable<Source> PastSteps(int seriesCount, int lags) =>
        Enumerable
            .Range(1, lags)
            .SelectMany(lag => Enumerable.Range(0, seriesCount).Select(series => new Source(series, lag)));

    public double At(double[][] levels, int t) =>
        IsLevel ? levels[Series][t - 1] : levels[Series][t - Lag] - levels[Series][t - Lag - 1];

    /// <summary>
    /// The regressors of an equation of steps, from one date to the last: fixed columns, then sources.
    /// </summary>
    public static double[][] Design(double[][] fixedSteps, IEnumerable<Source> sources, double[][] levels, int first) =>
        [
            .. fixedSteps.Select(column => column[(first - 1)..(levels[0].Length - 1)]),
            .. sources.Select(source => source.Column(levels, first)),
        ];

    /// <summary>Its values from one date to the last.</summary>
    public double[] Column(double[][] levels, int first) =>
        IsLevel ? levels[Series][(first - 1)..^1] : Vectors.Differences(levels[Series].AsSpan((first - Lag - 1)..^Lag));
}
