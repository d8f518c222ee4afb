using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal sealed class PolynomialRefitter(int degree, int length, LeastSquares? terms = null)
    : LinearRefitter(degree + 1, length, terms)
{
    public PolynomialBasis Basis { get; private set; }

    protected override void Fill(Func<int, Span<double>> column, ReadOnlySpan<double> x)
    {
        Basis = PolynomialBasis.For(degree, x);
        Basis.Fill(column, x);
    }
}
