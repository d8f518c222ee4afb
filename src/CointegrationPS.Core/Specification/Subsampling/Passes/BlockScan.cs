using CointegrationPS.Foundation;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// Computes every block's statistics by the cheapest pass. The crossovers come from BlockPassBenchmarks.
/// </summary>
internal static class BlockScan
{
    private const int SmallestSliding = 80;
    private const int LargestBanded = 400;

    public static PassKind Cheapest(BlockSeries blocks, IReadOnlyList<IStatistic> statistics) =>
        statistics.Any(statistic => statistic.PairWidth is null) ? PassKind.Direct
        : blocks.Degree is int degree and <= SlidingPass.MaximumDegree
        && blocks.Size >= SmallestSliding * Math.Max(1, degree)
            ? PassKind.Sliding
        : blocks.Size <= LargestBanded ? PassKind.Banded
        : PassKind.Direct;

    public static double[][] Run(
        BlockSeries blocks,
        IReadOnlyList<IStatistic> statistics,
        Work work,
        PassKind? forced = null
    )
    {
        PassKind kind = forced ?? Cheapest(blocks, statistics);

        // Chunks never depend on the number of threads, so neither does any rounding.
        int chunk = kind switch
        {
            PassKind.Sliding => Math.Max(512, 2 * blocks.Size),
            PassKind.Banded => 512,
            _ => 16,
        };
        double[][] values = [.. statistics.Select(_ => new double[blocks.Count])];
        work.For($"Subsampling blocks of {blocks.Size}", (blocks.Count + chunk - 1) / chunk, () =>
        {
            IBlockPass pass = kind switch
            {
                PassKind.Sliding => new SlidingPass(blocks, statistics, chunk, work),
                PassKind.Banded => new BandedPass(blocks, statistics, work),
                _ => new DirectPass(blocks, statistics, work),
            };
            return index => pass.Run(index * chunk, Math.Min(chunk, blocks.Count - (index * chunk)), values);
        });
        return values;
    }
}
