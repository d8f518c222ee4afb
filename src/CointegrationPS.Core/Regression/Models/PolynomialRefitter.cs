using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal sealed class PolynomialRefitter(int degree, int length, LeastSquares? terms = null) : IRefitter
{
    public LeastSquares Solver { get; } = new(length, degree + 1);

    public PolynomialBasis Basis { get; private set; }

    private Func<int, Span<double>> Column => field ??= Solver.Column;

    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        Basis = PolynomialBasis.For(degree, x);
        Basis.Fill(Column, x);
        Solver.Factor(terms);
        y.CopyTo(residuals);
        terms?.Solve(residuals);
        Solver.Solve(residuals);
        return true;
    }
}
