using CointegrationPS.Numerics;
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

    /// <summary>Whether it only describes the points, and so has no intervals.</summary>
    public bool IsDescription { get; init; }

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

    /// <summary>
    /// A factor of inverse(W'W) C'C inverse(W'W), where C holds the sums of W from each row to the end, for errors
    /// with this root. With inverse(W'W) = F F' and C F = Q R it is F R', which never squares the poor
    /// condition of W.
    /// </summary>
    public static double[][] Sandwich(double[][] design, double[][] factor, double root)
    {
        int n = design[0].Length;
        LeastSquares sums = new(n, design.Length);
        for (int j = 0; j < design.Length; j++)
        {
            Span<double> column = sums.Column(j);
            for (int k = 0; k <= j; k++)
            {
                Vectors.AddScaled(column, factor[j][k], design[k]);
            }

            for (int t = n - 2; t >= 0; t--)
            {
                column[t] += root * column[t + 1];
            }
        }

        sums.Factor();
        double[][] sandwich = [.. design.Select(_ => new double[design.Length])];
        for (int row = 0; row < design.Length; row++)
        {
            for (int j = row; j < design.Length; j++)
            {
                Vectors.AddScaled(sandwich[row], sums.Triangle(row, j), factor[j]);
            }
        }

        return sandwich;
    }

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
