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
    private readonly BlockSeries _blocks;
    private readonly IReadOnlyList<IKernelStatistic> _statistics;
    private readonly Work _work;
    private readonly SlidingFit _fit;
    private readonly (SlidingForm Cross, SlidingForm? CrossSquared)[] _forms;
    private readonly double[] _weights;
    private readonly double[] _squaredWeights;

    public SlidingPass(BlockSeries blocks, IReadOnlyList<IKernelStatistic> statistics, int longestRun, Work work)
    {
        (_blocks, _statistics, _work) = (blocks, statistics, work);
        _fit = new SlidingFit(blocks, longestRun + blocks.Size + Simd.Width);
        _forms =
        [
            .. statistics.Select(statistic =>
                (new SlidingForm(_fit.Features), statistic.NeedsSquares ? new SlidingForm(_fit.SquareFeatures) : null)
            ),
        ];
        _weights = new double[Simd.RoundUp(blocks.Size)];
        _squaredWeights = new double[_weights.Length];
    }

    private DirectPass Fallback => field ??= new DirectPass(_blocks, _statistics, _work);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
                    _fit.Add(leaving + size);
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
            _fit.Add(point);
            Pair(point, 0, point);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pair(int point, int firstPartner, int partners)
    {
        int padded = Simd.RoundUp(partners);
        ReadOnlySpan<double> x = _fit.X.AsSpan(firstPartner, padded);
        Span<double> weights = _weights.AsSpan(0, padded);
        Span<double> squaredWeights = _squaredWeights.AsSpan(0, padded);
        Lanes own = Simd.All(_fit.X[point]);
        for (int s = 0; s < _forms.Length; s++)
        {
            double width = _statistics[s].PairWidth!.Value * _blocks.Bandwidth;
            Lanes scale = Simd.All(-0.5 / (width * width));
            for (int i = 0; i < padded; i += Simd.Width)
            {
                Lanes distance = Simd.Load(x, i) - own;
                Lanes weight = Simd.Exp(distance * distance * scale);
                Simd.Store(weight, weights, i);
                Simd.Store(weight * weight, squaredWeights, i);
            }

            weights[partners..].Clear();
            squaredWeights[partners..].Clear();
            _forms[s].Cross.Update(point, firstPartner, weights);
            _forms[s].CrossSquared?.Update(point, firstPartner, squaredWeights);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
                : squared > Math.Max(LeastShare * squaredMagnitude, 1e-80 * diagonal * diagonal)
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
