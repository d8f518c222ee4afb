using BenchmarkDotNet.Attributes;
using CointegrationPS.Numerics;

namespace CointegrationPS.Benchmarks;

/// <summary>
/// Sorting 500 points with their positions. The series changes each time, as in a bootstrap, so that no branch is
/// learnt.
/// </summary>
public class SortBenchmarks
{
    private const int Length = 500;
    private const int Series = 200;
    private readonly double[] _path = Program.Series(Length * Series).X;
    private readonly SortedPoints _points = new(Length);
    private readonly double[] _keys = new double[Length];
    private readonly int[] _order = new int[Length];
    private int _next;

    [Benchmark(Baseline = true)]
    public void Buckets() => _points.Sort(Next());

    [Benchmark]
    public void ArraySort()
    {
        Next().CopyTo(_keys);
        Array.Sort(_keys, _order);
    }

    private ReadOnlySpan<double> Next() => _path.AsSpan(Length * (_next = (_next + 1) % Series), Length);
}
