using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>The block means of one kind of persistent error, with the volatility of each block.</summary>
internal sealed class BlockErrors
{
    /// <summary>How often errors that plainly return forget their past within the sample.</summary>
    private static readonly double[] Returns = [10, 25, 400];

    /// <summary>The same for those that can hardly be told from a random walk.</summary>
    private static readonly double[] FewReturns = [1, 4];

    private const double LongMemory = 0.5;
    private const double LongerMemory = 0.75;

    /// <summary>
    /// With normal draws, steady real relations were called changed twice as often as the level says.
    /// </summary>
    private const double TailFreedom = 10;

    /// <summary>For each block, how its mean responds to the innovation of each cell.</summary>
    private readonly double[][] _responses;

    /// <summary>The lower triangle of Cholesky's factor of their covariance, by rows.</summary>
    private readonly double[][] _factor;

    /// <summary>The past is the deviation with which the errors start, for innovations of size 1.</summary>
    private BlockErrors(double[] impulse, double past, double[] volatility, Blocks blocks)
    {
        double[] summed = Vectors.RunningSums(impulse);
        double[] ResponsesOf(int block)
        {
            (int first, int end) = (blocks.FirstCellOf(block), blocks.FirstCellOf(block + 1));
            double[] responses = new double[blocks.Cells];
            for (int cell = 0; cell < end; cell++)
            {
                responses[cell] = (summed[end - cell] - summed[Math.Max(0, first - cell)]) / (end - first);
            }

            return responses;
        }

        _responses = [.. Enumerable.Range(0, blocks.Count).Select(ResponsesOf)];
        double[] variances =
        [
            .. volatility.SelectMany(
                (size, block) =>
                    Enumerable.Repeat(size * size, blocks.FirstCellOf(block + 1) - blocks.FirstCellOf(block))
            ),
        ];
        variances[0] *= 1 + (past * past);
        double[][] covariance = Array.ConvertAll(_responses, own =>
        {
            double[] weighted = new double[own.Length];
            Vectors.Multiply(weighted, own, variances);
            return Array.ConvertAll(_responses, other => Vectors.Dot(weighted, other));
        });

        // In units of the variance that the block means have around their own mean.
        double spread = covariance.Select((row, i) => row[i] - Vectors.Mean(row)).Average();
        _factor = Cholesky.Factor(blocks.Count, (i, j) => covariance[i][j] / spread);
    }

    /// <summary>Half the log determinant of the covariance.</summary>
    public double LogScale => _factor.Sum(row => Math.Log(row[^1]));

    /// <summary>The kinds that plainly return, then those that may wander.</summary>
    public static (BlockErrors[] Returning, BlockErrors[] Wandering) Kinds(SlowSeries series, Blocks blocks)
    {
        double[] volatility = BlockVolatility.Of(series, blocks);
        BlockErrors Autoregressive(double returns)
        {
            double root = Math.Exp(-returns / blocks.Cells);
            double[] impulse = [.. Enumerable.Range(0, blocks.Cells).Select(lag => Math.Pow(root, lag))];
            return new(impulse, root / Math.Sqrt(1 - (root * root)), volatility, blocks);
        }

        BlockErrors Fractional(double d) => new(new MemorySetting(d).Impulse(blocks.Cells), 0, volatility, blocks);
        return (
            [.. Returns.Select(Autoregressive), Fractional(LongMemory)],
            [.. FewReturns.Select(Autoregressive), Fractional(LongerMemory)]
        );
    }

    /// <summary>The block means of the errors that these innovations make, one for each cell.</summary>
    public double[] ResponseTo(double[] innovations) =>
        Array.ConvertAll(_responses, own => Vectors.Dot(own, innovations));

    /// <summary>Block means as independent innovations.</summary>
    public double[] Whitened(double[] means)
    {
        double[] innovations = [.. means];
        Cholesky.SolveLower(_factor, innovations);
        return innovations;
    }

    public double[] Draw(RandomStream random)
    {
        double[] innovations = Array.ConvertAll(_factor, _ => HeavyTailed(random));
        return Array.ConvertAll(_factor, row => Vectors.Dot(row, innovations));
    }

    /// <summary>Student's t, by Bailey's (1994) polar method.</summary>
    private static double HeavyTailed(RandomStream random) =>
        Math.Cos(2 * Math.PI * random.NextUniform())
        * Math.Sqrt(TailFreedom * (Math.Pow(random.NextUniform(), -2 / TailFreedom) - 1));
}
