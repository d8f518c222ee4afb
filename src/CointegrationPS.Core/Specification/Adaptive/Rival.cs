using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>A wider model that the null is compared with. The degree is set for a polynomial.</summary>
internal sealed record Rival(string Name, int? Degree = null)
{
    /// <summary>The knots that stand in for a kernel smooth.</summary>
    private const int FineKnots = 15;

    public static Rival Polynomial(int degree) => new($"a polynomial of degree {degree}", degree);

    public static Rival BrokenLine(int knots) => new($"a broken line with {knots} knots");

    /// <summary>The first power of x that the model lacks.</summary>
    public static int NextPower(ModelFit fit) => Math.Max(2, (fit.Curve.Degree ?? 1) + 1);

    /// <summary>The columns that the rival adds to a model, with a line if that has none.</summary>
    public double[][] Columns(ModelFit fit)
    {
        PolynomialBasis basis = PolynomialBasis.For(1, fit.Sample.X);
        double[] x = Array.ConvertAll(fit.Sample.X, basis.Standardise);
        double[] Power(int power) => Array.ConvertAll(x, value => Math.Pow(value, power));
        double[][] line = fit.Curve.Degree >= 1 ? [] : [Power(0), x];
        if (Degree is int degree)
        {
            return [.. line, .. Enumerable.Range(NextPower(fit), degree + 1 - NextPower(fit)).Select(Power)];
        }

        double[] sorted = [.. x.Order()];
        int knots = Enumerable
            .Range(1, FineKnots)
            .FirstOrDefault(count => this == BrokenLine(count), Math.Clamp(x.Length / 8, 3, FineKnots));
        double[] Hinge(int number) =>
            Array.ConvertAll(x, value => Math.Abs(value - sorted[(int)((x.Length - 1L) * number / (knots + 1))]));
        return [.. line, .. Enumerable.Range(1, knots).Select(Hinge)];
    }

    /// <summary>The root mean square of the difference between the rival's fit and the model's.</summary>
    public double Misfit(ModelFit fit)
    {
        LeastSquares wider = LeastSquares.Of([.. new DesignColumns(fit).All, .. Columns(fit)], fit.Sample.Length);
        wider.Solve(fit.Residuals.ToArray());
        return Math.Sqrt(wider.ExplainedSumOfSquares / fit.Sample.Length);
    }
}
