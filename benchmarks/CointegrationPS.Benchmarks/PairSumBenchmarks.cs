using BenchmarkDotNet.Attributes;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Benchmarks;

/// <summary>The two ways to sum over all pairs of 5,000 points, on both sides of their crossover.</summary>
public class PairSumBenchmarks
{
    private readonly PairSummer _summer = new(5000, Work.SingleThreaded);
    private readonly GaussTransform _transform;

    public PairSumBenchmarks()
    {
        ModelFit fit = new(Program.Series(5000), new(new PolynomialModel(1)), Work.SingleThreaded);
        _summer.Load(fit.Sample.X, fit.Residuals);
        _transform = new GaussTransform(_summer.Points);
    }

    [Params(0.05, 0.3, 5)]
    public double Bandwidth { get; set; }

    [Benchmark(Baseline = true)]
    public double Windows() => _summer.Windows(Bandwidth, 0, 45).Cross;

    [Benchmark]
    public double Transform()
    {
        _transform.Partition(Bandwidth);
        return _transform.QuadraticForm(_summer.Residuals);
    }
}
