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
                    + $"{Show(Math.Abs(term.Item), 6)}*{xName}{(term.Index > 1 ? $"^{term.Index}" : "")}"
                )
        );

    public double[] UnitStandardErrors(double[] x) => StandardErrors(UnitCovarianceFactor(x));

    public double[][] UnitCovarianceFactor(ReadOnlySpan<double> x)
    {
        LeastSquares design = new(x.Length, basis.Degree + 1);
        basis.Fill(design, x);
        design.Factor();
        return design.InverseGramFactor();
    }

    /// <summary>
    /// Standard errors in the user's units, from the columns of F where F F' is the covariance in the basis.
    /// </summary>
    public double[] StandardErrors(double[][] covarianceFactor) =>
        StandardErrorsOf.Factor([.. covarianceFactor.Select(column => basis.ToUserUnits(column))]);

    public IRefitter CreateRefitter(int length, Work work) => new PolynomialRefitter(basis.Degree, length);
}
