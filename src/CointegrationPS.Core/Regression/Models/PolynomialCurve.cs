using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal sealed class PolynomialCurve(PolynomialBasis basis, double[] standardised) : IFittedCurve
{
    public PolynomialBasis Basis => basis;

    /// <summary>The coefficients in <see cref="Basis"/>.</summary>
    public double[] Standardised => standardised;

    public double[] Coefficients => field ??= basis.ToUserUnits(standardised);

    public double ValueAt(double x) => MathNet.Numerics.Polynomial.Evaluate(basis.Standardise(x), standardised);

    public string Describe(string xName) =>
        Show(Coefficients[0], 6)
        + string.Concat(
            Coefficients
                .Index()
                .Skip(1)
                .Select(term =>
                    $" {(term.Item < 0 ? '-' : '+')} "
                    + $"{Show(Math.Abs(term.Item), 6)}*{Control.AsFactor(xName)}"
                    + (term.Index > 1 ? $"^{term.Index}" : "")
                )
        );

    public int? Degree => basis.Degree;

    public void FillGradient(Func<int, Span<double>> column, ReadOnlySpan<double> x) => basis.Fill(column, x);

    public double[] ToUserUnits(ReadOnlySpan<double> move) => basis.ToUserUnits(move);

    public IRefitter CreateRefitter(int length, LeastSquares? terms, Work work) =>
        new PolynomialRefitter(basis.Degree, length, terms);

    public StoredCurve Store() => new(new ModelChoice(Degree: basis.Degree), standardised, basis);
}
