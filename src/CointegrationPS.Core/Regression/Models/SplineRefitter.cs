using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

/// <summary>Least squares on the knots of a fitted spline.</summary>
internal sealed class SplineRefitter(SplineCurve curve, int length, LeastSquares? terms) : IRefitter
{
    public LeastSquares Solver { get; } = new(length, curve.Knots.Length);

    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        curve.FillGradient(Solver.Column, x);
        Solver.Factor(terms);
        y.CopyTo(residuals);
        terms?.Solve(residuals);
        Solver.Solve(residuals);
        return true;
    }
}
