using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using BenchmarkDotNet.Attributes;
using CointegrationPS.Numerics;

namespace CointegrationPS.Benchmarks;

/// <summary>4,096 Gaussian weights.</summary>
public class ExpBenchmarks
{
    private readonly Vector512<double>[] _exponents =
    [
        .. Enumerable.Range(0, 512).Select(i => Vector512.CreateSequence(-i / 10.0, -0.01)),
    ];

    [Benchmark(Baseline = true), MethodImpl(Simd.Kernel)]
    public double Own()
    {
        Vector512<double> sum = default;
        foreach (Vector512<double> exponent in _exponents)
        {
            sum += Simd.Exp(exponent);
        }

        return Vector512.Sum(sum);
    }

    [Benchmark, MethodImpl(Simd.Kernel)]
    public double Runtime()
    {
        Vector512<double> sum = default;
        foreach (Vector512<double> exponent in _exponents)
        {
            sum += Vector512.Exp(exponent);
        }

        return Vector512.Sum(sum);
    }
}
