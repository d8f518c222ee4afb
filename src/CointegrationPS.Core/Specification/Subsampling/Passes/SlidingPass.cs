using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// Neighbouring blocks differ by one point at each end, so their pair sums differ by 2b terms: a whole pass costs N b.
/// S is a quadratic form in the block's coefficients and V^2 one in their products (see <see cref="SlidingFit"/>).
/// When a result is under 1e-4 of the terms behind it, the sums start afresh from that block, which keeps the error
/// near 1e-11.
/// </summary>
internal sealed class SlidingPass : IBlockPass
{
    public const int MaximumDegree = 3;
    private const double LeastShare = 1e-4;

    /// <summary>
    /// With V at least 1e-12 of the diagonal, the pairs that <see cref="NearWeights"/> skips cannot show in Z.
    /// </summary>
    private const double AboveSkippedPairs = 1e-24;

    private readonly BlockSeries _blocks;
    private readonly IReadOnlyList<IStatistic> _statistics;
    private readonly Work _work;
    private readonly SlidingFit _fit;
    private readonly (SlidingForm Cross, SlidingForm? CrossSquared)[] _forms;
    private readonly NearWeights _near;
    private readonly double[] _widths;

    public SlidingPass(BlockSeries blocks, IReadOnlyList<IStatistic> statistics, int longestRun, Work work)
    {
        (_blocks, _statistics, _work) = (blocks, statistics, work);
        _fit = new SlidingFit(blocks, longestRun + blocks.Size + Simd.Width);
        _forms =
        [
            .. statistics.Select(statistic =>
                (
                    new SlidingForm(_fit.Features, squaresWeights: false),
                    statistic.NeedsSquares ? new SlidingForm(_fit.SquareFeatures, squaresWeights: true) : null
                )
            ),
        ];
        _near = new NearWeights(longestRun + blocks.Size);
        _widths = [.. statistics.Select(statistic => statistic.PairWidth!.Value * blocks.Bandwidth)];
    }

    private DirectPass Fallback => field ??= new DirectPass(_blocks, _statistics, _work);

    [MethodImpl(Simd.Kernel)]
    public void Run(int first, int count, double[][] values)
    {
        int size = _blocks.Size;
        (int block, int end, int retreat) = (first, first + count, 1);
        while (block < end)
        {
            int anchor = block;
            Restart(anchor);
            while (block < end && TryEvaluate(block, values))
            {
                _work.ThrowIfCancelled();
                int leaving = block++ - anchor;
                if (block < end)
                {
                    _fit.Remove(leaving);
                    Pair(leaving, leaving + 1, size - 1);
                    Add(leaving + size);
                    Pair(leaving + size, leaving + 1, size - 1);
                }
            }

            // Where fresh sums fail at once they cost more than direct ones, so wait ever longer before trying again.
            int direct = block - anchor < 4 ? Math.Min(retreat, end - block) : 0;
            retreat = direct > 0 ? 2 * retreat : 1;
            if (direct > 0)
            {
                Fallback.Run(block, direct, values);
                block += direct;
            }
        }
    }

    private void Restart(int block)
    {
        _fit.MoveAnchor(block);
        foreach ((SlidingForm cross, SlidingForm? crossSquared) in _forms)
        {
            cross.Clear();
            crossSquared?.Clear();
        }

        for (int point = 0; point < _blocks.Size; point++)
        {
            Add(point);
            Pair(point, 0, point);
        }
    }

    private void Add(int point)
    {
        _fit.Add(point);
        _near.Add(point, _blocks.Sample.X[_fit.Anchor + point]);
    }

    [MethodImpl(Simd.Kernel)]
    private void Pair(int point, int firstPartner, int partners)
    {
        bool isEntering = firstPartner <= point;
        for (int s = 0; s < _forms.Length; s++)
        {
            _near.Compute(point, firstPartner, firstPartner + partners, _widths[s]);
            _forms[s].Cross.Update(point, isEntering, _near);
            _forms[s].CrossSquared?.Update(point, isEntering, _near);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private bool TryEvaluate(int block, double[][] values)
    {
        if (!_fit.TrySolve())
        {
            return false;
        }

        (double diagonal, double diagonalMagnitude) = _fit.SumOfSquares();
        if (!(diagonal > LeastShare * diagonalMagnitude) || _blocks.Sample.IsRoundingNoise(diagonal, _blocks.Size))
        {
            return false;
        }

        for (int s = 0; s < _forms.Length; s++)
        {
            (double cross, double crossMagnitude) = _forms[s].Cross.Evaluate(_fit.Coefficients);
            (double squared, double squaredMagnitude) = _forms[s].CrossSquared?.Evaluate(_fit.SquareCoefficients)
                ?? (double.NaN, 0);
            bool accurate = _forms[s].CrossSquared is null
                ? cross + diagonal > LeastShare * (crossMagnitude + diagonalMagnitude)
                : squared > Math.Max(LeastShare * squaredMagnitude, AboveSkippedPairs * diagonal * diagonal)
                    && Math.Abs(cross) + Math.Sqrt(squared) > LeastShare * crossMagnitude;
            if (!accurate)
            {
                return false;
            }

            values[s][block] = _statistics[s].FromSums(new PairSums(cross, squared, diagonal), _blocks.Bandwidth);
        }

        return true;
    }
}
