using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// One value for each point of a window and each lag below the block size: the Gaussian weight of that pair,
/// computed once for all the blocks that contain it. A window has <see cref="Lead"/> points of padding before it and
/// twice as many after.
/// </summary>
internal sealed class WeightBand : IDisposable
{
    public const int Lead = Simd.Width;
    private readonly double[] _values;
    private readonly int _stride;
    private readonly int _size;

    private WeightBand(int points, int blockSize)
    {
        // An odd number of cache lines a row keeps the rows out of each other's cache sets.
        _stride = Simd.RoundUp(points) | Simd.Width;
        _size = blockSize;
        _values = ArrayPool<double>.Shared.Rent(_stride * blockSize);
    }

    [MethodImpl(Simd.Kernel)]
    public static WeightBand Of(ReadOnlySpan<double> x, int blockSize, double width)
    {
        WeightBand band = new(x.Length, blockSize);
        Lanes scale = Simd.All(-0.5 / (width * width));
        for (int lag = 1; lag < blockSize; lag++)
        {
            Span<double> row = band.Row(lag);
            for (int i = 0; i + lag + Simd.Width <= x.Length; i += Simd.Width)
            {
                Lanes distance = Simd.Load(x, i + lag) - Simd.Load(x, i);
                Simd.Store(Simd.Exp(distance * distance * scale), row, i);
            }
        }

        return band;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int lag) => _values.AsSpan(lag * _stride, _stride);

    /// <summary>
    /// Half the cross sums of the eight blocks that start at <paramref name="first"/>, one to a lane. Two rows share
    /// each load of u.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public (Lanes Cross, Lanes CrossSquared) HalfSums(int first, ReadOnlySpan<Lanes> u)
    {
        Lanes cross = Lanes.Zero;
        Lanes crossSquared = Lanes.Zero;
        for (int j = 0; j < u.Length - 1; j += 2)
        {
            ref double weights = ref _values[_stride + first + j];
            Lanes sum = Vector512.LoadUnsafe(ref weights) * u[j + 1];
            Lanes squares = sum * sum;
            Lanes nextSum = Lanes.Zero;
            Lanes nextSquares = Lanes.Zero;
            foreach (Lanes later in u[(j + 2)..])
            {
                Lanes nextTerm = Vector512.LoadUnsafe(ref weights, 1) * later;
                weights = ref Unsafe.Add(ref weights, _stride);
                Lanes term = Vector512.LoadUnsafe(ref weights) * later;
                sum += term;
                nextSum += nextTerm;
                squares = Simd.Fma(term, term, squares);
                nextSquares = Simd.Fma(nextTerm, nextTerm, nextSquares);
            }

            cross = Simd.Fma(u[j], sum, Simd.Fma(u[j + 1], nextSum, cross));
            crossSquared = Simd.Fma(u[j] * u[j], squares, Simd.Fma(u[j + 1] * u[j + 1], nextSquares, crossSquared));
        }

        return (cross, crossSquared);
    }

    /// <summary>
    /// Row j holds each point's Nadaraya-Watson residual in the block where it is the j-th.
    /// Its sums there are a running sum over j earlier points plus one over b - 1 - j later ones, so all blocks
    /// together cost N b.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public WeightBand SmoothResiduals(ReadOnlySpan<double> y)
    {
        WeightBand residuals = new(y.Length, _size);
        (Lanes Pull, Lanes Weight)[] earlier = new (Lanes, Lanes)[_size];
        for (int i = Lead; i + (2 * Simd.Width) < y.Length; i += Simd.Width)
        {
            Lanes own = Simd.Load(y, i);
            (Lanes pull, Lanes weight) = earlier[0] = (Lanes.Zero, Lanes.One);
            for (int lag = 1; lag < Math.Min(_size, i); lag++)
            {
                Lanes w = Simd.Load(Row(lag), i - lag);
                earlier[lag] = (pull = Simd.Fma(w, own - Simd.Load(y, i - lag), pull), weight += w);
            }

            (pull, weight) = (Lanes.Zero, Lanes.Zero);
            for (int lag = 0, j = _size - 1; j >= 0 && i + lag + Simd.Width <= y.Length; lag++, j--)
            {
                Lanes w = lag == 0 ? Lanes.Zero : Simd.Load(Row(lag), i);
                pull = Simd.Fma(w, own - Simd.Load(y, i + lag), pull);
                weight += w;

                // Far below the rounding of y, a residual would only make later products subnormal and slow.
                Lanes residual = (pull + earlier[j].Pull) / (weight + earlier[j].Weight);
                Simd.Store(
                    residual & Vector512.GreaterThan(Vector512.Abs(residual), Vector512.Abs(own) * 1e-60),
                    residuals.Row(j),
                    i
                );
            }
        }

        return residuals;
    }

    public void Dispose() => ArrayPool<double>.Shared.Return(_values);
}
