using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Estimation;

/// <summary>A fitted model and the law of its coefficients; null if the data do not identify them.</summary>
internal sealed record Estimate(FittedModel Model, CoefficientDistribution? Law, double? Bandwidth = null)
{
    public int? Lead { get; init; }

    public int? Lag { get; init; }

    public int? Cosines { get; init; }

    /// <summary>Whether it only describes the points, and so has no intervals.</summary>
    public bool IsDescription { get; init; }

    /// <summary>Student's law with the scale F F' times the variance. Further entries are of helper columns.</summary>
    public static CoefficientDistribution LawOf(ModelFit fit, double[] coordinates, double[][] factor, double variance)
    {
        double[][] scaled = Scale(factor.Select(column => column[..fit.ParameterCount]), variance);
        return new([new(1, coordinates[..fit.ParameterCount], scaled, fit.Sample.Length - fit.ParameterCount)]);
    }

    public static double[][] Scale(IEnumerable<double[]> factor, double variance) =>
        [.. factor.Select(column => Array.ConvertAll(column, entry => entry * Math.Sqrt(Math.Max(0, variance))))];

    /// <summary>A square factor of the same covariance.</summary>
    public static double[][] Packed(double[][] factor)
    {
        int[] all = [.. Enumerable.Range(0, factor[0].Length)];
        LeastSquares rows = LeastSquares.Of(
            [.. all.Select(j => Array.ConvertAll(factor, column => column[j]))],
            factor.Length
        );
        return Array.ConvertAll(all, row => Array.ConvertAll(all, j => rows.Triangle(row, j)));
    }

    /// <summary>
    /// A factor of inverse(W'W) C'C inverse(W'W), where C holds the sums of W from each row to the end, for errors
    /// with this root. With inverse(W'W) = F F' and C F = Q R it is F R', which never squares the poor
    /// condition of W.
    /// </summary>
    public static double[][] Sandwich(double[][] design, double[][] factor, double root)
    {
        int n = design[0].Length;
        LeastSquares sums = new(n, design.Length);
        for (int j = 0; j < design.Length; j++)
        {
            Span<double> column = sums.Column(j);
            for (int k = 0; k <= j; k++)
            {
                Vectors.AddScaled(column, factor[j][k], design[k]);
            }

            for (int t = n - 2; t >= 0; t--)
            {
                column[t] += root * column[t + 1];
            }
        }

        sums.Factor();
        double[][] sandwich = [.. design.Select(_ => new double[design.Length])];
        for (int row = 0; row < design.Length; row++)
        {
            for (int j = row; j < design.Length; j++)
            {
                Vectors.AddScaled(sandwich[row], sums.Triangle(row, j), factor[j]);
            }
        }

        return sandwich;
    }
}
