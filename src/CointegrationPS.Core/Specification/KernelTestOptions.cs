using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Specification;

/// <summary>A kernel statistic with one way to calibrate it.</summary>
internal sealed record KernelTestOptions(IStatistic Statistic, int Draws, long Seed)
{
    /// <summary>Null for the bootstrap, unless the series is too short for one.</summary>
    public TestMethod? Method { get; init; }

    public BandwidthChoice Bandwidth { get; init; } = new();

    public BlockSettings Blocks { get; init; } = new();

    public int? BlockSize { get; init; }

    public void Validate()
    {
        Bandwidth.Validate();
        Require.NotBoth(
            Method is TestMethod named && !Statistic.Supports(named),
            $"-Method {Method}",
            $"the {Statistic.Label} test"
        );
    }

    public KernelTestResult Run(ModelFit fit, double alpha, Work work)
    {
        TestMethod method = Method
            ?? (fit.Sample.Length < Resampling.Shortest ? TestMethod.Subsampling : TestMethod.Bootstrap);
        KernelTests tests = KernelTests.For(fit, Bandwidth, method, alpha, work);
        return method switch
        {
            TestMethod.Bootstrap => WithPaper(tests.ByBootstrap([Statistic], Draws, Seed)[0], work),
            TestMethod.Normal => tests.ByNormalLimit(Statistic),
            _ => tests.BySubsampling(Statistic, Blocks, BlockSize),
        };
    }

    private KernelTestResult WithPaper(KernelTestResult result, Work work)
    {
        // The paper's bandwidth rule takes no exponent, so one that is given keeps the bootstrap's rule.
        TestMethod ruleOf = Bandwidth.Exponent is null ? TestMethod.Subsampling : TestMethod.Bootstrap;
        KernelTestResult? paper = CointegrationException.IfDataAllow(() =>
            KernelTests
                .For(result.Fit, Bandwidth, ruleOf, result.Alpha, work)
                .BySubsampling(Statistic, Blocks, BlockSize)
        );
        return result with { SubsamplingPValue = paper?.PValue, SubsamplingBound = paper?.PValueBound };
    }
}
