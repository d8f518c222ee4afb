using CointegrationPS.Regression.Models;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>
/// A fitted polynomial and the columns of F, where F F' is the covariance of its standardised coefficients.
/// </summary>
internal sealed record PolynomialEstimate(
    PolynomialCurve Curve,
    double[][] CovarianceFactor,
    double? Bandwidth = null,
    int? Lead = null,
    int? Lag = null
)
{
    public static double[][] Scale(IEnumerable<double[]> factor, double variance) =>
        [.. factor.Select(column => Array.ConvertAll(column, entry => entry * Math.Sqrt(Math.Max(0, variance))))];

    /// <summary>
    /// A quadratic's vertex, with Fieller's interval: the points at which the slope is not significantly different from
    /// zero. The interval is unbounded, and given as null, unless the curvature is itself significant.
    /// </summary>
    public (double? Point, double? Lower, double? Upper) TurningPoint(double z)
    {
        double Covariance(int i, int j) => CovarianceFactor.Sum(column => column[i] * column[j]);
        double ToX(double t) => Curve.Basis.Centre + (Curve.Basis.Scale * t);
        (double slope, double curvature) = (Curve.Standardised[1], Curve.Standardised[2]);
        double a = 4 * ((curvature * curvature) - (z * z * Covariance(2, 2)));
        double b = 2 * ((slope * curvature) - (z * z * Covariance(1, 2)));
        double c = (slope * slope) - (z * z * Covariance(1, 1));
        double root = Math.Sqrt(Math.Max(0, (b * b) - (a * c)));
        return Math.Abs(curvature) <= 1e-12 * Math.Abs(slope) ? default
            : a > 0 ? (ToX(-slope / (2 * curvature)), ToX((-b - root) / a), ToX((-b + root) / a))
            : (ToX(-slope / (2 * curvature)), null, null);
    }
}
