using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Specification;

/// <summary>A kernel statistic with one way to calibrate it.</summary>
internal sealed record KernelTestOptions(
    ISubsampledStatistic Statistic,
    TestMethod Method,
    BandwidthChoice Bandwidth,
    BlockSettings Blocks,
    int? BlockSize,
    int Draws,
    long Seed
)
{
    public void Validate()
    {
        Bandwidth.Validate();
        Resampling.Validate(Draws);
        Require.NotBoth(!Statistic.Supports(Method), $"-Method {Method}", $"the {Statistic.Label} test");
    }

    public KernelTestResult Run(ModelFit fit, double alpha, Work work)
    {
        KernelTests tests = KernelTests.For(fit, Bandwidth, Method, alpha, work);
        return Method switch
        {
            TestMethod.Bootstrap => tests.ByBootstrap([Statistic], Draws, Seed)[0],
            TestMethod.Normal => tests.ByNormalLimit(Statistic),
            _ => tests.BySubsampling(Statistic, Blocks, BlockSize),
        };
    }
}
