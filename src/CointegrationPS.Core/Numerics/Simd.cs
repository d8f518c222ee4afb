using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CointegrationPS.Numerics;

/// <summary>
/// Eight doubles at a time. The runtime maps them to one AVX-512 register, two AVX2 or four Arm ones;
/// the order of every sum is therefore the same on all processors.
/// </summary>
internal static class Simd
{
    public const int Width = 8;

    /// <summary>
    /// Below this exponent <see cref="Exp"/> gives 0, so that squared weights never become subnormal.
    /// </summary>
    public const double ExponentFloor = -300;

    /// <summary>
    /// Marks a method that works on lanes. Without AVX-512 every operation on them is a call that must be inlined. A
    /// kernel that was itself inlined would use up its caller's budget for that, and run many times slower.
    /// KernelMarkingTests holds all code to this.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    public static int RoundUp(int count) => (count + Width - 1) / Width * Width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes All(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Load(ReadOnlySpan<double> values, int index) => Vector512.Create(values.Slice(index, Width));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Lanes lanes, Span<double> values, int index) => lanes.CopyTo(values.Slice(index, Width));

    /// <summary>
    /// All but one of the vectors, shifted to start on a cache line. If the collector moves the array, only speed is
    /// lost.
    /// </summary>
    public static Span<Lanes> Aligned(Lanes[] storage)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(storage.AsSpan());
        int shift = (int)(-Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref bytes[0]) & 63);
        return MemoryMarshal.Cast<byte, Lanes>(bytes[shift..])[..(storage.Length - 1)];
    }

    /// <summary>Where the first whole cache line starts, until the collector moves the array.</summary>
    public static int DoublesBeforeCacheLine(double[] storage) =>
        (int)(-Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref storage[0]) & 63) / sizeof(double);

    /// <summary>
    /// a * b + c, with one rounding where the processor can; emulating that would cost a hundredfold.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Fma(Lanes a, Lanes b, Lanes c) => Vector512.MultiplyAddEstimate(a, b, c);

    /// <summary>Folds the halves first, which takes a third of the steps of Vector512.Sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sum(Lanes lanes)
    {
        Vector256<double> four = lanes.GetLower() + lanes.GetUpper();
        return Vector128.Sum(four.GetLower() + four.GetUpper());
    }

    /// <summary>A mask that keeps the first <paramref name="count"/> lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes First(int count) => Vector512.LessThan(Lanes.Indices, All(count));

    /// <summary>
    /// exp(x) for x up to 700, to about one unit in the last place; 0 for NaN and below the floor.
    /// Leaving out the special cases makes it faster than Vector512.Exp (see ExpBenchmarks).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Exp(Lanes x)
    {
        // x = n ln 2 + r. Adding 1.5 * 2^52 rounds to the integer n and leaves it in the low bits.
        Lanes rounder = All(6755399441055744.0);
        Lanes shifted = Fma(x, All(1.4426950408889634), rounder);
        Lanes n = shifted - rounder;

        // The first part of ln 2 has so few bits that n times it is exact, fused or not (Cody and Waite).
        Lanes r = Fma(n, All(-1.9082149292705877e-10), Fma(n, All(-0.6931471803691238), x));

        // Taylor's series to r^12, split into even and odd powers to halve the chain of dependent steps.
        Lanes r2 = r * r;
        Lanes even = Fma(r2, All(1.0 / 479001600), All(1.0 / 3628800));
        Lanes odd = Fma(r2, All(1.0 / 39916800), All(1.0 / 362880));
        even = Fma(even, r2, All(1.0 / 40320));
        odd = Fma(odd, r2, All(1.0 / 5040));
        even = Fma(even, r2, All(1.0 / 720));
        odd = Fma(odd, r2, All(1.0 / 120));
        even = Fma(even, r2, All(1.0 / 24));
        odd = Fma(odd, r2, All(1.0 / 6));
        even = Fma(even, r2, All(0.5));
        Lanes series = Fma(Fma(odd, r, even), r2, r) + Lanes.One;

        Lanes scaled = (series.AsInt64() + (shifted.AsInt64() << 52)).AsDouble();
        return scaled & Vector512.GreaterThanOrEqual(x, All(ExponentFloor));
    }
}
