using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The statistics of Phillips and Ouliaris (1990), with the small-sample conventions of Python's arch.
/// </summary>
internal static class PhillipsOuliaris
{
    public static (double Zt, double Za, double Bandwidth) OfResiduals(double[] u, double? givenBandwidth)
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
                "The residuals follow an exact recursion; a series with random steps is needed."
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
    public static double VarianceRatio(double[] u, double[] y, double[][] regressors, Trend trend, double bandwidth)
    {
        int n = u.Length;
        double[][] levels = [y, .. regressors];
        double[][] earlier = Array.ConvertAll(levels, series => series[..^1]);
        double[][] shocks = Array.ConvertAll(levels, series => TrendRegression.Residuals(series[1..], trend, earlier));
        return n * (n - 1.0) * LongRun.Regress(shocks[0], shocks[1..], bandwidth).Variance / Vectors.SumOfSquares(u);
    }
}
