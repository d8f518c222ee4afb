using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal sealed class PolynomialModel : ICurveFamily
{
    public const int MaximumDegree = 10;
    public const string ConstantColumn = "constant";

    public PolynomialModel(int degree)
    {
        Require.Between("Degree", degree, 0, MaximumDegree);
        Degree = degree;
        ParameterNames = [.. Enumerable.Range(0, degree + 1).Select(power => $"b{power}")];
        (Name, Description) = degree switch
        {
            0 => ("Constant", "unrelated to"),
            1 => ("Linear", "a straight line in"),
            2 => ("Quadratic", "a quadratic in"),
            3 => ("Cubic", "a cubic in"),
            _ => ($"Degree {degree}", $"a polynomial of degree {degree} in"),
        };
    }

    public int Degree { get; }

    public string Name { get; }

    public string Description { get; }

    public IReadOnlyList<string> ParameterNames { get; }

    /// <summary>What b0, b1 and so on multiply; nothing if the model of that name is no polynomial.</summary>
    public static string[] ColumnsOf(string model, string xName)
    {
        int degree = Enumerable
            .Range(0, MaximumDegree + 1)
            .FirstOrDefault(own => new PolynomialModel(own).Name == model, -1);
        return
        [
            .. Enumerable
                .Range(0, degree + 1)
                .Select(power =>
                    power switch
                    {
                        0 => ConstantColumn,
                        1 => xName,
                        _ => $"{Control.AsFactor(xName)}^{power}",
                    }
                ),
        ];
    }

    /// <summary>x + 0.1 x^2 + 0.01 x^3 and so on, up to the degree.</summary>
    public double TrueCurve(double x)
    {
        double sum = 0;
        for (int power = 0; power < Degree; power++)
        {
            sum = x * (1 + (0.1 * sum));
        }

        return sum;
    }

    public IFittedCurve Fit(Sample sample, LeastSquares? terms, Work work)
    {
        (PolynomialRefitter refitter, _) = LinearRefitter.Solved(
            others => new PolynomialRefitter(Degree, sample.Length, others),
            sample,
            terms
        ) ?? throw LinearRefitter.TooFewValues(sample, $"a polynomial of degree {Degree}", "a lower degree");
        return new PolynomialCurve(refitter.Basis, refitter.Solver.Coefficients);
    }

    public IFittedCurve Restore(StoredCurve stored) => new PolynomialCurve(stored.Basis!.Value, stored.Coordinates);
}
