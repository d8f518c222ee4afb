using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// Eight consecutive blocks at a time, one to a lane, over weights that are computed once.
/// The cost is b^2 / 16 vector steps a block, with no sorting and no exponential.
/// </summary>
internal sealed class BandedPass(BlockSeries blocks, IReadOnlyList<IStatistic> statistics, Work work) : IBlockPass
{
    private readonly IRowRefitter? _refitter =
        blocks.Degree is null && !blocks.IsSmoothed ? blocks.CreateRefitter() : null;
    private readonly double[] _oneBlock = new double[blocks.Size];
    private readonly Lanes[] _storage = new Lanes[(3 * blocks.Size) + 1];

    private DirectPass Fallback => field ??= new DirectPass(blocks, statistics, work);

    public void Run(int first, int count, double[][] values)
    {
        double[] x = Window(blocks.Sample.X, first, count);
        double[] y = Window(blocks.Response, first, count);
        Dictionary<double, WeightBand> bands = [];
        WeightBand Band(double width) =>
            CollectionsMarshal.GetValueRefOrAddDefault(bands, width, out _) ??= WeightBand.Of(
                x,
                blocks.Size,
                width * blocks.Bandwidth
            );

        using WeightBand? smoothed = blocks.IsSmoothed ? Band(1).SmoothResiduals(y) : null;
        WeightBand[] pairing = [.. statistics.Select(statistic => Band(statistic.PairWidth!.Value))];
        for (int group = 0; group < count; group += Simd.Width)
        {
            work.ThrowIfCancelled();
            int lanes = Math.Min(Simd.Width, count - group);
            Span<Lanes> space = Simd.Aligned(_storage);
            if (_refitter is null)
            {
                FillResiduals(x, y, WeightBand.Lead + group, smoothed, space);
            }
            else
            {
                Refit(_refitter, first + group, lanes, space);
            }

            Summarise(pairing, WeightBand.Lead + group, space[..blocks.Size], first + group, lanes, values);
        }

        foreach (WeightBand band in bands.Values)
        {
            band.Dispose();
        }
    }

    /// <summary>The points of these blocks, with zeros around them for the lanes that run over.</summary>
    private double[] Window(double[] series, int first, int count)
    {
        double[] window = new double[Simd.RoundUp(count) + blocks.Size + (3 * WeightBand.Lead)];
        series.AsSpan(first, count + blocks.Size - 1).CopyTo(window.AsSpan(WeightBand.Lead));
        return window;
    }

    [MethodImpl(Simd.Kernel)]
    private void Refit(IRowRefitter refitter, int firstBlock, int lanes, Span<Lanes> space)
    {
        Span<double> interleaved = MemoryMarshal.Cast<Lanes, double>(space);
        for (int lane = 0; lane < lanes; lane++)
        {
            bool fitted = blocks.TryResiduals(refitter, firstBlock + lane, _oneBlock);
            for (int j = 0; j < _oneBlock.Length; j++)
            {
                interleaved[(j * Simd.Width) + lane] = fitted ? _oneBlock[j] : 0;
            }
        }
    }

    /// <summary>The residuals go into the first third of the space; the rest is scratch.</summary>
    [MethodImpl(Simd.Kernel)]
    private void FillResiduals(
        ReadOnlySpan<double> x,
        ReadOnlySpan<double> y,
        int start,
        WeightBand? smoothed,
        Span<Lanes> space
    )
    {
        int size = blocks.Size;

        for (int j = 0; j < size; j++)
        {
            space[j] = Simd.Load(smoothed is null ? y : smoothed.Row(j), start + j);
        }

        if (blocks.Degree is int degree and not BlockSeries.NoFit)
        {
            BlockPolynomials.Subtract(
                degree,
                x[start..],
                space[..size],
                space.Slice(size, size),
                space.Slice(2 * size, size)
            );
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void Summarise(
        WeightBand[] bands,
        int start,
        ReadOnlySpan<Lanes> residuals,
        int firstBlock,
        int lanes,
        double[][] values
    )
    {
        Lanes diagonal = Lanes.Zero;
        foreach (Lanes residual in residuals)
        {
            diagonal = Simd.Fma(residual, residual, diagonal);
        }

        Span<double> byLane = stackalloc double[3 * Simd.Width];
        Simd.Store(diagonal, byLane, 2 * Simd.Width);
        int underflowed = 0;
        for (int s = 0; s < bands.Length; s++)
        {
            IStatistic statistic = statistics[s];
            (Lanes cross, Lanes crossSquared) = bands[s].HalfSums(start, residuals);
            Simd.Store(cross + cross, byLane, 0);
            Simd.Store(crossSquared + crossSquared, byLane, Simd.Width);
            bool needsSquares = statistic.NeedsSquares;
            for (int lane = 0; lane < lanes; lane++)
            {
                PairSums sums = new(byLane[lane], byLane[Simd.Width + lane], byLane[(2 * Simd.Width) + lane]);
                bool defined = !blocks.Sample.IsRoundingNoise(sums.Diagonal, blocks.Size);
                values[s][firstBlock + lane] = defined ? statistic.FromSums(sums, blocks.Bandwidth) : double.NaN;
                if (
                    defined
                    && needsSquares
                    && !(sums.CrossSquared > Math.Max(1e-280, 1e-80 * sums.Diagonal * sums.Diagonal))
                )
                {
                    underflowed |= 1 << lane;
                }
            }
        }

        // Where even the closest pair has next to no weight, weights must be taken relative to that pair's.
        for (int lane = 0; underflowed >> lane != 0; lane++)
        {
            if ((underflowed & (1 << lane)) != 0)
            {
                Fallback.Run(firstBlock + lane, 1, values);
            }
        }
    }
}
