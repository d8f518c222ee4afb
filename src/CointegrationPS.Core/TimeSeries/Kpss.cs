using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The stationarity test of Kwiatkowski, Phillips, Schmidt and Shin (1992), with p-values interpolated in their Table
/// 1.
/// </summary>
internal static class Kpss
{
    private static readonly double[] Levels = [0.1, 0.05, 0.025, 0.01];
    private static readonly double[] AroundLevel = [0.347, 0.463, 0.574, 0.739];
    private static readonly double[] AroundTrend = [0.119, 0.146, 0.176, 0.216];

    public static UnitRootResult Test(Sample sample, Trend trend, int? lag, double alpha)
    {
        Require.NotBoth(trend == Trend.None, "-Trend None", "-Test Kpss");
        Require.Between("Alpha", alpha, Levels[^1], Levels[0], context: ", the range of the KPSS table");
        sample.RequireUsable(10, "a stationarity test");
        sample.RequireRandomX();
        int n = sample.Length;
        Require.Between("Lag", lag ?? 0, 0, n - 1, ErrorId.InvalidLag, $" for {n} points");

        double[] residuals = TrendRegression.Residuals(sample.X, trend, sample.Positions);
        int lags = lag ?? AutomaticLag(residuals);
        double variance = LongRun.Covariance(residuals, residuals, lags + 1);
        new Recursion(1).Run(residuals);
        double statistic = Vectors.SumOfSquares(residuals) / n / n / variance;

        // Below the table the p-value is only known to exceed 0.1, and must not reject at that level.
        double[] critical = trend == Trend.Linear ? AroundTrend : AroundLevel;
        (double p, string? bound) =
            statistic < critical[0] ? (Math.BitIncrement(Levels[0]), "> 0.10")
            : statistic > critical[^1] ? (Levels[^1], "< 0.01")
            : (Interpolate.Linear(critical, Levels).Interpolate(statistic), null);
        return new UnitRootResult(sample)
        {
            Test = "Kpss",
            Method = "Table",
            Claim =
                $"{sample.Labels.XName} is stationary around a {(trend == Trend.Linear ? "linear trend" : "constant")}",
            Statistic = statistic,
            PValue = p,
            PValueBound = bound,
            Alpha = alpha,
            CriticalValue = Interpolate.Linear(Levels, critical).Interpolate(alpha),
            Trend = trend.ToString(),
            Lag = lags,
            Table = [critical[3], critical[1], critical[0]],
        };
    }

    /// <summary>The rule of Hobijn, Franses and Ooms (1998).</summary>
    private static int AutomaticLag(double[] residuals)
    {
        double level = Vectors.SumOfSquares(residuals);
        double slope = 0;
        for (int lag = 1; lag <= WholeRoot.Floor(residuals.Length, 2, 9); lag++)
        {
            double covariance = 2 * Vectors.Dot(residuals.AsSpan(lag), residuals);
            level += covariance;
            slope += lag * covariance;
        }

        return (int)
            Math.Min(
                residuals.Length - 1,
                LongRun.BartlettConstant * Math.Cbrt(slope / level * (slope / level) * residuals.Length)
            );
    }
}
