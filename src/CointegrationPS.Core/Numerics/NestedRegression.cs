using CointegrationPS.Foundation;

namespace CointegrationPS.Numerics;

/// <summary>
/// The regressions of a response on its first k regressors, for every k, from one Cholesky factor.
/// Regressors may be shifted views of one series, so choosing a lag order copies nothing. They should be centred or
/// small in mean.
/// </summary>
internal sealed class NestedRegression
{
    // Row i of the Cholesky factor of the Gram matrix, with the response last.
    private readonly double[][] _lower;
    private readonly double _total;

    /// <summary>
    /// From the inner products of the regressors, with the response at index <paramref name="count"/>.
    /// </summary>
    public NestedRegression(int count, Func<int, int, double> innerProduct)
    {
        _total = innerProduct(count, count);
        _lower = Cholesky.Factor(count + 1, innerProduct);
    }

    public static NestedRegression Of(
        IEnumerable<ReadOnlyMemory<double>> regressors,
        ReadOnlyMemory<double> response,
        Work work
    )
    {
        ReadOnlyMemory<double>[] columns = [.. regressors, response];
        return new NestedRegression(columns.Length - 1, (i, j) =>
        {
            work.ThrowIfCancelled();
            return Vectors.Dot(columns[i].Span, columns[j].Span);
        });
    }

    /// <summary>The number of regressors, in a range, with the least <see cref="Criterion"/>.</summary>
    public int BestCount(int least, int most, int rows, double penalty) =>
        Enumerable.Range(least, most - least + 1).MinBy(count => Criterion(count, rows, penalty));

    /// <summary>AIC has the penalty 2, and BIC the log of the rows.</summary>
    public double Criterion(int count, int rows, double penalty) =>
        (rows * Math.Log(ResidualSumOfSquares(count))) + (penalty * count);

    /// <summary>The inner product of two later columns, once the first so many are regressed out of both.</summary>
    public double Partial(int count, int i, int j) =>
        Vectors.Dot(_lower[Math.Min(i, j)].AsSpan(count), _lower[Math.Max(i, j)].AsSpan(count));

    /// <summary>Never below the rounding error of the sums, so that its logarithm is finite.</summary>
    public double ResidualSumOfSquares(int count) =>
        Math.Max(_total - Vectors.SumOfSquares(_lower[^1].AsSpan(0, count)), 1e-14 * _total);

    public bool FitsExactly(int count) => ResidualSumOfSquares(count) <= 1e-12 * _total;

    /// <summary>The coefficient of the last of <paramref name="count"/> regressors over its standard error.</summary>
    public double LastTRatio(int count, int rows) =>
        _lower[^1][count - 1] / Math.Sqrt(ResidualSumOfSquares(count) / (rows - count));

    public double[] Coefficients(int count)
    {
        double[] coefficients = _lower[^1][..count];
        for (int j = count - 1; j >= 0; j--)
        {
            for (int k = j + 1; k < count; k++)
            {
                coefficients[j] -= _lower[k][j] * coefficients[k];
            }

            coefficients[j] = _lower[j][j] > 0 ? coefficients[j] / _lower[j][j] : 0;
        }

        return coefficients;
    }
}
