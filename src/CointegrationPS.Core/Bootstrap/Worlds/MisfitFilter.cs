using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// Takes plain misfit out of the residuals before their dynamics are learnt; otherwise it would be copied into every
/// draw. A spline also absorbs errors that are merely persistent or endogenous, so it is judged by what remains once
/// both are allowed for.
/// </summary>
internal static class MisfitFilter
{
    private static readonly int[] KnotCounts = [0, 1, 3, 7, 15, 31];

    /// <summary>
    /// <paramref name="xi"/> holds the innovations of the steps of x, so it starts one date later than x.
    /// </summary>
    public static (double[] Errors, int Knots) Apply(double[] x, double[] residuals, double[] xi, Work work)
    {
        double[] sorted = SortedPoints.Of(x).Values.ToArray();
        return KnotCounts
            .Where(knots => knots <= x.Length / 8)
            .Select(knots => new LinearSpline(x, sorted, knots))
            .Select(spline => (Errors: spline.Residuals(residuals), spline.Knots))
            .MinBy(candidate => Bic(candidate.Errors, candidate.Knots, xi, work));
    }

    /// <summary>Having any knots at all costs one extra parameter.</summary>
    private static double Bic(double[] errors, int knots, double[] xi, Work work)
    {
        double unexplained = NestedRegression
            .Of([errors.AsMemory(0, xi.Length), xi], errors.AsMemory(1), work)
            .ResidualSumOfSquares(2);
        return (xi.Length * Math.Log(unexplained)) + ((knots + Math.Min(knots, 1)) * Math.Log(errors.Length));
    }
}
