using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The statistics of Phillips and Ouliaris (1990), with the small-sample conventions of Python's arch.
/// </summary>
internal sealed class PhillipsOuliarisTest : TableTest
{
    public override string[] Uses => [nameof(CointegrationSettings.LongRunBandwidth)];

    protected override CointegrationResult Measure(
        CointegrationResult blank,
        double[] residuals,
        Trend trend,
        CointegrationSettings settings,
        Work work
    )
    {
        LongRun.Validate(settings.LongRunBandwidth, residuals.Length);
        (double zt, double za, double bandwidth) = OfResiduals(residuals, settings.LongRunBandwidth);
        return blank with
        {
            Test = nameof(CointegrationTest.PhillipsOuliaris),
            Statistic = zt,
            Lag = (int)Math.Ceiling(bandwidth) - 1,
            Za = za,
            Pu = VarianceRatio(residuals, blank.Sample, trend, bandwidth),
            LongRunBandwidth = bandwidth,
        };
    }

    private static (double Zt, double Za, double Bandwidth) OfResiduals(double[] u, double? givenBandwidth)
    {
        int n = u.Length;
        double earlierSquares = Vectors.SumOfSquares(u.AsSpan(..^1));
        double rho = Vectors.Dot(u.AsSpan(1), u) / earlierSquares;
        double[] innovations = Autoregression.Filter(u, [rho])[1..];
        double variance = Vectors.SumOfSquares(innovations) / (n - 1);
        if (!(variance > 1e-24 * earlierSquares))
        {
            throw new CointegrationException(
                ErrorId.DeterministicSeries,
                "The residuals follow an exact recursion; a stochastic series is needed."
            );
        }

        double bandwidth = givenBandwidth ?? LongRun.AndrewsBandwidth(innovations);
        double longRun = LongRun.Covariance(innovations, innovations, bandwidth);
        double corrected = rho - 1 - ((n - 1) * (longRun - variance) / 2 / earlierSquares);
        return (corrected * Math.Sqrt(earlierSquares * n / (longRun * (n - 1))), n * corrected, bandwidth);
    }

    /// <summary>
    /// Pu compares the long-run variance of y given the regressors, from a VAR(1) in levels, with that of the
    /// residuals.
    /// </summary>
    private static double VarianceRatio(double[] u, Sample sample, Trend trend, double bandwidth)
    {
        int n = u.Length;
        double[][] levels = [sample.Y, .. sample.RandomRegressors];
        double[][] earlier = Array.ConvertAll(levels, series => series[..^1]);
        double[][] shocks = Array.ConvertAll(levels, series =>
            TrendRegression.Residuals(series[1..], trend, sample.Positions[1..], earlier)
        );
        return n * (n - 1.0) * LongRun.Regress(shocks[0], shocks[1..], bandwidth).Variance / Vectors.SumOfSquares(u);
    }
}
