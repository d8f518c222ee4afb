using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// Fits, sorts and sums each block on its own. It serves every case, and the blocks that the other passes cannot do
/// accurately.
/// </summary>
internal sealed class DirectPass(BlockSeries blocks, IReadOnlyList<IStatistic> statistics, Work work) : IBlockPass
{
    private readonly IRowRefitter _refitter = blocks.CreateRefitter();
    private readonly PairSummer _summer = new(blocks.Size, work);
    private readonly double[] _residuals = new double[blocks.Size];

    public void Run(int first, int count, double[][] values)
    {
        for (int block = first; block < first + count; block++)
        {
            work.ThrowIfCancelled();
            bool defined = blocks.TryResiduals(_refitter, block, _residuals);
            if (defined)
            {
                _summer.Load(blocks.Sample.X.AsSpan(block, blocks.Size), _residuals);
            }

            for (int s = 0; s < statistics.Count; s++)
            {
                values[s][block] = defined
                    ? statistics[s].Evaluate(_summer, blocks.Bandwidth, blocks.Origin(block))
                    : double.NaN;
            }
        }
    }
}
