using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// How long deviations last. The part of today's deviation that is expected to be left after a lag is the
/// autocorrelation at that lag, and the half-life is the lag at which its size falls to a half for good, interpolated
/// between points.
/// </summary>
internal static class Persistence
{
    /// <summary>A sample's autocorrelation must stay low for so many lags.</summary>
    private const int LongestSeason = 12;

    /// <summary>Longer lags are tried in steps of this share, so that the search costs N log N.</summary>
    private const double LagStep = 0.05;

    /// <summary>Burg's estimate, which lies between -1 and 1 and does not shrink with the lag.</summary>
    public static double Autocorrelation(ReadOnlySpan<double> deviations, int lag) =>
        2
        * Vectors.Dot(deviations[lag..], deviations)
        / (Vectors.SumOfSquares(deviations[lag..]) + Vectors.SumOfSquares(deviations[..^lag]));

    /// <summary>From the sample's own autocorrelations; null if it is beyond half of the sample.</summary>
    public static double? ObservedHalfLife(double[] deviations) => TimeUntil(0.5, deviations);

    /// <summary>The same for another share that is left.</summary>
    public static double? TimeUntil(double left, double[] deviations)
    {
        (int lastLag, double lastSize, double? crossing) = (0, 1, null);
        for (int lag = 1; lag <= deviations.Length / 2; lag += 1 + (int)(LagStep * lag))
        {
            double size = Math.Abs(Autocorrelation(deviations, lag));
            crossing =
                size > left ? null : crossing ?? double.Lerp(lastLag, lag, (lastSize - left) / (lastSize - size));
            (lastLag, lastSize) = (lag, size);
            if (lag >= crossing + LongestSeason)
            {
                break;
            }
        }

        return crossing;
    }
}
