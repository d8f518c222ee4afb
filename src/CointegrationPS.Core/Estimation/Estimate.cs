using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Estimation;

/// <summary>
/// A fitted model and the columns of F, where F F' is the covariance of its coefficients, those of the curve in its own
/// coordinates. F is null if the data do not identify them.
/// </summary>
internal sealed record Estimate(FittedModel Model, double[][]? CovarianceFactor, double? Bandwidth = null)
{
    public int? Lead { get; init; }

    public int? Lag { get; init; }

    public int? Cosines { get; init; }

    /// <summary>Null where the covariance says it all.</summary>
    public CoefficientDistribution? Law { get; init; }

    /// <summary>A polynomial model with other coefficients; any further entries belong to helper columns.</summary>
    public static Estimate OfPolynomial(
        ModelFit fit,
        double[] coefficients,
        double[][] unitFactor,
        double variance,
        double bandwidth
    )
    {
        PolynomialCurve curve = new(((PolynomialCurve)fit.Curve).Basis, coefficients[..fit.CurveParameterCount]);
        FittedModel model = new(curve, fit.Terms, coefficients[fit.CurveParameterCount..fit.ParameterCount]);
        return new Estimate(
            model,
            Scale(unitFactor.Select(column => column[..fit.ParameterCount]), variance),
            bandwidth
        );
    }

    public static double[][] Scale(IEnumerable<double[]> factor, double variance) =>
        [.. factor.Select(column => Array.ConvertAll(column, entry => entry * Math.Sqrt(Math.Max(0, variance))))];

    /// <summary>In the user's units; null unless all are finite.</summary>
    public double[]? StandardErrors()
    {
        int ofCurve = Model.Curve.Coefficients.Length;
        double[] errors = new double[ofCurve + Model.Terms.Length];
        foreach (double[] column in CovarianceFactor ?? [])
        {
            double[] move = [.. Model.Curve.ToUserUnits(column.AsSpan(0, ofCurve)), .. column[ofCurve..]];
            errors = [.. errors.Zip(move, double.Hypot)];
        }

        return CovarianceFactor is not null && errors.All(double.IsFinite) ? errors : null;
    }
}
