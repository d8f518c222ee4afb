using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Models;

internal static class StandardErrorsOf
{
    /// <summary>The square roots of the diagonal of F F', given F's columns.</summary>
    public static double[] Factor(double[][] columns) =>
        [
            .. Enumerable
                .Range(0, columns[0].Length)
                .Select(row => columns.Aggregate(0.0, (norm, column) => double.Hypot(norm, column[row]))),
        ];

    /// <summary>For a curve whose derivatives in its parameters are given, and errors of unit variance.</summary>
    public static double[]? Gradient(double[] x, IReadOnlyList<Func<double, double>> derivatives)
    {
        LeastSquares design = new(x.Length, derivatives.Count);
        for (int j = 0; j < derivatives.Count; j++)
        {
            x.Select(derivatives[j]).ToArray().CopyTo(design.Column(j));
        }

        design.Factor();
        return design.HasFullRank ? Factor(design.InverseGramFactor()) : null;
    }
}
