using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis.RuleThree;

/// <summary>
/// Much quick noise on a gap that never closes passes the test of a relation. In the means of many points the noise
/// cancels, and the gap stays.
/// </summary>
internal static class QuickNoise
{
    private const int Means = 50;
    private const int FewestInAMean = 3;

    /// <summary>Changes that are undone at once have an autocorrelation near -0.5.</summary>
    private const double MostlyUndone = -0.35;

    public static string[] Notes(ModelFit fit, Work work)
    {
        int size = fit.Sample.Length / Means;
        if (size < FewestInAMean || Persistence.Autocorrelation(Vectors.Differences(fit.Residuals), 1) > MostlyUndone)
        {
            return [];
        }

        double[] means = [.. fit.Residuals.Chunk(size).Take(Means).Select(block => block.Average())];
        long[] positions = [.. Enumerable.Range(0, Means).Select(place => (long)place)];
        StationarityCheck check = StationarityCheck.ForSuspicion with { Lag = 0 };
        return check.Passes(means, Trend.Constant, positions, fit.Sample.RandomRegressors.Length + 1, work) is false
            ?
            [
                $"The relation may be spurious. The residuals are mostly short-lived noise: in means of {size} "
                    + "points, they are not shown to be stationary. "
                    + "Try the data at a lower frequency.",
            ]
            : [];
    }
}
