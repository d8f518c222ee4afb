using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// The Gaussian weights between one point and a run of others. x wanders, so most of a long run is far away: points are
/// kept in groups of eight with their range, and a group with no weight above exp(-60) is skipped whole.
/// </summary>
internal sealed class NearWeights(int capacity)
{
    /// <summary>In widths of the weight: the square root of 120.</summary>
    private const double Reach = 10.96;

    private readonly double[] _x = new double[capacity + Simd.Width];
    private readonly double[] _least = new double[(capacity / Simd.Width) + (2 * Simd.Width)];
    private readonly double[] _greatest = new double[(capacity / Simd.Width) + (2 * Simd.Width)];
    private readonly int[] _starts = new int[(capacity / Simd.Width) + 2];
    private readonly Lanes[] _weights = new Lanes[(capacity / Simd.Width) + 2];
    private int _count;

    /// <summary>The first point of each near group, in time order.</summary>
    public ReadOnlySpan<int> Starts => _starts.AsSpan(0, _count);

    public ReadOnlySpan<Lanes> Weights => _weights.AsSpan(0, _count);

    /// <summary>Points must come in order, from 0.</summary>
    public void Add(int point, double x)
    {
        (int group, int lane) = Math.DivRem(point, Simd.Width);
        _x[point] = x;
        _least[group] = lane == 0 ? x : double.MinNative(_least[group], x);
        _greatest[group] = lane == 0 ? x : double.MaxNative(_greatest[group], x);
    }

    /// <summary>Weighs the partners from <paramref name="first"/> up to, but without, <paramref name="end"/>.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Compute(int point, int first, int end, double width)
    {
        FindNearGroups(_x[point], first / Simd.Width, (end + Simd.Width - 1) / Simd.Width, Reach * width);
        ReadOnlySpan<int> starts = Starts;
        ReadOnlySpan<double> x = _x;
        Span<Lanes> weights = _weights.AsSpan(0, starts.Length);
        Lanes own = Simd.All(x[point]);
        Lanes scale = Simd.All(-0.5 / (width * width));
        for (int i = 0; i < starts.Length; i++)
        {
            Lanes distance = Simd.Load(x, starts[i]) - own;
            weights[i] = Simd.Exp(distance * distance * scale);
        }

        if (starts.Length > 0)
        {
            weights[0] &= ~Simd.First(first - starts[0]);
            weights[^1] &= Simd.First(end - starts[^1]);
        }
    }

    [MethodImpl(Simd.Kernel)]
    private void FindNearGroups(double x, int firstGroup, int endGroup, double reach)
    {
        (Lanes low, Lanes high) = (Simd.All(x - reach), Simd.All(x + reach));
        int[] starts = _starts;
        int count = 0;
        for (int group = firstGroup; group < endGroup; group += Simd.Width)
        {
            Lanes isNear =
                Vector512.GreaterThanOrEqual(Simd.Load(_greatest, group), low)
                & Vector512.LessThanOrEqual(Simd.Load(_least, group), high);
            ulong existing = (1UL << Math.Min(Simd.Width, endGroup - group)) - 1;
            for (ulong near = isNear.ExtractMostSignificantBits() & existing; near != 0; near &= near - 1)
            {
                starts[count++] = (group + BitOperations.TrailingZeroCount(near)) * Simd.Width;
            }
        }

        _count = count;
    }
}
