using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal sealed class PolynomialRefitter(int degree, int length) : IRefitter
{
    public LeastSquares Solver { get; } = new(length, degree + 1);

    public PolynomialBasis Basis { get; private set; }

    public bool TryResiduals(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> residuals)
    {
        Basis = PolynomialBasis.For(degree, x);
        Basis.Fill(Solver, x);
        Solver.Factor();
        y.CopyTo(residuals);
        Solver.Solve(residuals);
        return true;
    }
}
