using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.Interpolation;

namespace CointegrationPS.Regression.Models;

/// <summary>
/// A natural cubic spline, which goes on straight beyond its knots. Its coordinates are the height at the first knot,
/// and how far each other lies above that, so that its first column is a constant.
/// </summary>
internal sealed class SplineCurve(double[] knots, double[] coordinates) : IFittedCurve
{
    /// <summary>Knots move so far from quantiles to even steps over most of x, lest ties merge them.</summary>
    private const double Evenness = 0.1;

    public double[] Knots => knots;

    public double[] Coefficients => field ??= ToUserUnits(coordinates);

    private CubicSpline Whole => field ??= Through(Coefficients);

    /// <summary>For each knot, the spline that is 1 there and 0 at the others.</summary>
    private CubicSpline[] Cardinals =>
        field ??= Array.ConvertAll(knots, own => Through(Array.ConvertAll(knots, knot => knot == own ? 1.0 : 0)));

    public static double[] KnotsFor(double[] x, int count)
    {
        double[] shares = Generate.LinearSpaced(count, 0, 1);
        double[] quantiles = Vectors.Quantiles(x, [.. shares, 0.05, 0.95]);
        double Knot(double share, int knot) =>
            share is 0 or 1
                ? quantiles[knot]
                : double.Lerp(quantiles[knot], double.Lerp(quantiles[^2], quantiles[^1], share), Evenness);
        return [.. shares.Select(Knot)];
    }

    /// <summary>The spline that meets this one at other knots.</summary>
    public SplineCurve On(double[] others) =>
        new(others, [.. others.Select((knot, j) => ValueAt(knot) - (j == 0 ? 0 : ValueAt(others[0])))]);

    public double ValueAt(double x) => Continued(Whole, x);

    public string Describe(string xName) => $"spline({xName})";

    public void FillGradient(Func<int, Span<double>> column, ReadOnlySpan<double> x)
    {
        column(0).Fill(1);
        for (int knot = 1; knot < knots.Length; knot++)
        {
            Span<double> values = column(knot);
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Continued(Cardinals[knot], x[i]);
            }
        }
    }

    public double[] ToUserUnits(ReadOnlySpan<double> move)
    {
        double first = move[0];
        return [first, .. move[1..].ToArray().Select(above => first + above)];
    }

    public IRefitter CreateRefitter(int length, LeastSquares? terms, Work work) =>
        new SplineRefitter(this, length, terms);

    public StoredCurve Store() => new(new ModelChoice(ModelKind.Spline), coordinates) { Knots = knots };

    /// <summary>From 0 at the first knot to 1 at the last, so that no cube overflows.</summary>
    private double Share(double x) => (x - knots[0]) / (knots[^1] - knots[0]);

    private CubicSpline Through(double[] heights) =>
        CubicSpline.InterpolateNaturalSorted(Array.ConvertAll(knots, Share), heights);

    private double Continued(CubicSpline spline, double x)
    {
        double share = Share(x);
        double within = Math.Clamp(share, 0, 1);
        return spline.Interpolate(within) + (share == within ? 0 : (share - within) * spline.Differentiate(within));
    }
}
