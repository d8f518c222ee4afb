using CointegrationPS.Data;
using CointegrationPS.Regression.Models;
using MathNet.Numerics;

namespace CointegrationPS.Estimation;

/// <summary>
/// The turning points of a quadratic or cubic, each with Fieller's interval: the stretch around it in which the slope
/// is not significantly different from zero.
/// </summary>
internal static class TurningPointFinder
{
    public static TurningPoint[] Find(Estimate estimate, Sample sample, double z)
    {
        if (
            estimate.Model.Curve is not PolynomialCurve { Degree: 2 or 3 } curve
            || estimate is { Law: null, IsDescription: false }
        )
        {
            return [];
        }

        Polynomial SlopeOf(double[] coefficients) =>
            new Polynomial(coefficients[..curve.Standardised.Length]).Differentiate();
        Polynomial slope = SlopeOf(curve.Standardised);
        Polynomial significance = (estimate.Law?.CovarianceFactor() ?? [])
            .Select(SlopeOf)
            .Aggregate(slope * slope, (rest, noise) => rest - (noise * noise * (z * z)));
        double[] edges = RealRoots(significance);

        double ToX(double t) => curve.Basis.Centre + (curve.Basis.Scale * t);

        TurningPoint At(double t)
        {
            double x = ToX(t);
            int above = Array.FindIndex(edges, edge => edge > t);
            (double? lower, double? upper) =
                estimate.IsDescription ? (null, null)
                : significance.Evaluate(t) >= -1e-14 * slope.Coefficients.Sum(c => c * c) ? (x, x)
                : above > 0 ? (ToX(edges[above - 1]), ToX(edges[above]))
                : default((double?, double?));
            return TurningPoint.At(x, slope.Differentiate().Evaluate(t) < 0, sample) with
            {
                Lower = lower,
                Upper = upper,
            };
        }

        return Array.ConvertAll(RealRoots(slope), At);
    }

    /// <summary>
    /// In ascending order. A leading coefficient that is only rounding would put a root at no real place.
    /// </summary>
    private static double[] RealRoots(Polynomial polynomial)
    {
        double[] coefficients = polynomial.Coefficients;
        double largest = coefficients.Select(Math.Abs).DefaultIfEmpty().Max();
        int degree = Array.FindLastIndex(coefficients, coefficient => Math.Abs(coefficient) > 1e-12 * largest);
        return degree < 1
            ? []
            :
            [
                .. new Polynomial(coefficients[..(degree + 1)])
                    .Roots()
                    .Where(root => root.Imaginary == 0)
                    .Select(root => root.Real)
                    .Order(),
            ];
    }
}
