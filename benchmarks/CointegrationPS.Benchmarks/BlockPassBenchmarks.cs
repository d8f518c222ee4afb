using BenchmarkDotNet.Attributes;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.Specification.Subsampling.Passes;

namespace CointegrationPS.Benchmarks;

/// <summary>The three ways to scan all blocks of 2,000 points with a line refitted in each, on one thread.</summary>
public class BlockPassBenchmarks
{
    private readonly IStatistic[] _snu = [new SnuStatistic()];
    private readonly ModelFit _fit = new(Program.Series(2000), new(new PolynomialModel(1)), Work.SingleThreaded);

    [Params(22, 89, 600)]
    public int Size { get; set; }

    [Benchmark(Baseline = true)]
    public object Direct() => Scan(PassKind.Direct);

    [Benchmark]
    public object Banded() => Scan(PassKind.Banded);

    [Benchmark]
    public object Sliding() => Scan(PassKind.Sliding);

    private double[][] Scan(PassKind kind) =>
        BlockScan.Run(
            new Subsampler(
                _fit,
                new Bandwidth(0.2, null, null, []),
                new BlockSettings(),
                _snu,
                Work.SingleThreaded
            ).Blocks(Size),
            _snu,
            Work.SingleThreaded,
            kind
        );
}
