using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>
/// How large the errors' innovations are in each block. It is read from the median size of their steps, which neither a
/// jump nor a slow departure moves, so a change in variance can be told from a change in the relation.
/// </summary>
internal static class BlockVolatility
{
    /// <summary>A share of the typical variance, so that a still spell does not get all the weight.</summary>
    private const double Floor = 0.1;

    /// <summary>Slow movements grow with quick ones, but less than in proportion.</summary>
    private const double Elasticity = 0.75;

    private const double LeastShareOfMean = 0.01;
    private const double ShareOfCalm = 0.15;
    private const double CalmToTypical = 10;

    /// <summary>Beyond it the covariance of the blocks would lose its digits.</summary>
    private const double LargestRatio = 1e7;

    private static readonly double[] Smoothing = [1, 4, 6, 4, 1];

    /// <summary>Standard deviations, relative to that of a typical block.</summary>
    public static double[] Of(SlowSeries series, Blocks blocks)
    {
        double[] steps = Vectors.Differences(series.Errors);
        double[][] explaining =
        [
            Array.ConvertAll(steps, _ => 1.0),
            .. series.Columns.Select(column => Vectors.Differences(column)),
        ];
        LeastSquares.Of([.. explaining], steps.Length).Solve(steps);
        double[] squares = Array.ConvertAll(steps, step => step * step);

        double Around(int block)
        {
            (int first, int end) = (
                blocks.RowOf(blocks.FirstCellOf(block)),
                blocks.RowOf(blocks.FirstCellOf(block + 1))
            );
            int margin = (end - first + 1) / 2;
            double[] near = squares[Math.Max(0, first - margin - 1)..Math.Min(squares.Length, end + margin)];

            // Most steps of an administered price are zero, and their median then says nothing.
            return Math.Max(LeastShareOfMean * Vectors.Mean(near), ArrayStatistics.MedianInplace(near));
        }

        double[] own = [.. Enumerable.Range(0, blocks.Count).Select(Around)];
        double Smoothed(int block) =>
            Smoothing
                .Select((weight, k) => weight * own[Math.Clamp(block + k - (Smoothing.Length / 2), 0, own.Length - 1)])
                .Sum();

        double[] variances = [.. Enumerable.Range(0, blocks.Count).Select(Smoothed)];

        // The years of a peg must keep their weight, even if they are fewer than those of the float.
        double calm = CalmToTypical * ArrayStatistics.QuantileInplace([.. variances], ShareOfCalm);
        double typical = Math.Max(
            Math.Min(ArrayStatistics.MedianInplace([.. variances]), calm),
            variances.Max() / LargestRatio
        );
        return Array.ConvertAll(variances, variance =>
            typical > 0 ? Math.Pow((variance / typical) + Floor, Elasticity / 2) : 1
        );
    }
}
