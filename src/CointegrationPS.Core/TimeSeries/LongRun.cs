using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>Long-run covariances with Bartlett's weights 1 - j / bandwidth. The series are not demeaned.</summary>
internal static class LongRun
{
    public const double BartlettConstant = 1.1447;

    /// <summary>The weighted sum over j >= 0 of the covariance of earlier_t and later_(t+j).</summary>
    public static double OneSided(ReadOnlySpan<double> earlier, ReadOnlySpan<double> later, double bandwidth)
    {
        double sum = Vectors.Dot(later, earlier);
        for (int lag = 1; lag < Math.Min(bandwidth, later.Length); lag++)
        {
            sum += (1 - (lag / bandwidth)) * Vectors.Dot(later[lag..], earlier);
        }

        return sum / later.Length;
    }

    public static double Covariance(ReadOnlySpan<double> a, ReadOnlySpan<double> b, double bandwidth) =>
        OneSided(a, b, bandwidth) + OneSided(b, a, bandwidth) - (Vectors.Dot(a, b) / a.Length);

    public static double ErrorOfMean(ReadOnlySpan<double> centred, double bandwidth) =>
        Math.Sqrt(Covariance(centred, centred, bandwidth) / centred.Length);

    /// <summary>
    /// Andrews' (1991) rule from an AR(1) fit to each series, scaled to unit innovation variance so that units do not
    /// matter.
    /// </summary>
    public static double AndrewsBandwidth(params double[][] series)
    {
        double numerator = 0;
        double denominator = 0;
        foreach (double[] values in series)
        {
            double rho = Autoregression.Fit(values, 1, Work.SingleThreaded)[0];
            double weight = Math.Pow(1 - rho, -4);
            numerator += weight * Math.Pow(2 * rho / (1 - (rho * rho)), 2);
            denominator += weight;
        }

        double bandwidth = BartlettConstant * Math.Cbrt(numerator / denominator * series[0].Length);
        return bandwidth < series[0].Length - 1 ? Math.Max(1, bandwidth) : series[0].Length - 1;
    }

    /// <summary>
    /// The long-run regression of one series on others: its coefficients, and the variance that is left.
    /// </summary>
    public static (double[] Loadings, double Variance) Regress(double[] response, double[][] others, double bandwidth)
    {
        double[][] all = [.. others, response];
        NestedRegression regression = new(others.Length, (i, j) => Covariance(all[i], all[j], bandwidth));
        return (regression.Coefficients(others.Length), regression.ResidualSumOfSquares(others.Length));
    }

    public static void Validate(double? bandwidth, int length) =>
        Require.Between(
            "LongRunBandwidth",
            bandwidth ?? 1,
            1,
            length - 1,
            ErrorId.InvalidBandwidth,
            $" for {length} points"
        );
}
