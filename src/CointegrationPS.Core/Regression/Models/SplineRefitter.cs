using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>It keeps the knots of the spline that it is given.</summary>
internal sealed class SplineRefitter(SplineCurve curve, int length, LeastSquares? terms)
    : LinearRefitter(curve.Knots.Length, length, terms)
{
    protected override void Fill(Func<int, Span<double>> column, ReadOnlySpan<double> x) =>
        curve.FillGradient(column, x);
}
