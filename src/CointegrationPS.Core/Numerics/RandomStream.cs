using System.Numerics;
using System.Runtime.CompilerServices;

namespace CointegrationPS.Numerics;

/// <summary>
/// Blackman and Vigna's xoshiro256**, seeded through SplitMix64. It lives here, not in a library,
/// because stored studies must resume to the same numbers under any later runtime or package.
/// </summary>
internal sealed class RandomStream
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;
    private ulong _s0;
    private ulong _s1;
    private ulong _s2;
    private ulong _s3;

    /// <summary>Streams that differ in seed, purpose or number are independent.</summary>
    public RandomStream(long seed, StreamPurpose purpose, long number)
    {
        ulong key = Mix(Mix(Mix((ulong)seed + GoldenGamma) + (ulong)purpose) + (ulong)number);
        _s0 = Mix(key += GoldenGamma);
        _s1 = Mix(key += GoldenGamma);
        _s2 = Mix(key += GoldenGamma);
        _s3 = Mix(key + GoldenGamma);
    }

    public static long DrawSeed() => Random.Shared.Next();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong result = BitOperations.RotateLeft(_s1 * 5, 7) * 9;
        ulong carry = _s1 << 17;
        _s2 ^= _s0;
        _s3 ^= _s1;
        _s1 ^= _s2;
        _s0 ^= _s3;
        _s2 ^= carry;
        _s3 = BitOperations.RotateLeft(_s3, 45);
        return result;
    }

    /// <summary>Uniform on (0, 1), never at either end.</summary>
    public double NextUniform() => ((NextBits() >> 12) + 0.5) / (1UL << 52);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextIndex(int count) => (int)Math.BigMul(NextBits(), (ulong)count, out _);

    /// <summary>Each is 1 or -1.</summary>
    [MethodImpl(Simd.Kernel)]
    public void FillSigns(Span<double> signs)
    {
        ulong bits = 0;
        for (int i = 0; i < signs.Length; i++, bits >>= 1)
        {
            bits = i % 64 == 0 ? NextBits() : bits;
            signs[i] = (2 * (long)(bits & 1)) - 1;
        }
    }

    /// <summary>Two independent standard normals, by Marsaglia's polar method.</summary>
    public (double First, double Second) NextNormals()
    {
        while (true)
        {
            double a = (2 * NextUniform()) - 1;
            double b = (2 * NextUniform()) - 1;
            double radius = (a * a) + (b * b);
            if (radius < 1)
            {
                double scale = Math.Sqrt(-2 * Math.Log(radius) / radius);
                return (a * scale, b * scale);
            }
        }
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
