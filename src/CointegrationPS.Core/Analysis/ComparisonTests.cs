using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Analysis;

/// <summary>
/// The tests that decide nothing: each statistic of the catalogue by the bootstrap and by subsampling, then its other
/// tests.
/// </summary>
internal sealed class ComparisonTests(AnalysisSettings settings, LcvResult lcv, Omissions omissions)
{
    private readonly IFormTest[] _catalogue = Array.FindAll(
        Catalogue.All(new TestSettings { Draws = settings.Draws }),
        test => test is not AdaptiveTest
    );

    public NamedTest[] Run(ModelFit fit, Work work)
    {
        Bandwidth byLcv = new(lcv.Bandwidth, BandwidthRule.Lcv, null, lcv.OwnNotes);
        Bandwidth forBootstrap = settings.Bandwidth is { Rule: BandwidthRule.Lcv, Exponent: null }
            ? byLcv
            : settings.Bandwidth.Resolve(fit.Net, BandwidthRule.Spread, work.Silent);
        Bandwidth forSubsampling = settings.Bandwidth is { Fixed: null, Rule: null } ? byLcv : forBootstrap;
        IStatistic[] statistics = [.. _catalogue.OfType<IStatistic>()];
        KernelTestResult[] drawn = new KernelTests(fit, forBootstrap, settings.Alpha, work).ByBootstrap(
            statistics,
            settings.Draws,
            settings.Seed
        );

        NamedTest Optional(string label, Func<SpecificationResult> run) =>
            new(label, omissions.Try($"The {label} test of {fit.Model.Name}", run));
        NamedTest Subsampled(ISubsampledStatistic statistic) =>
            Optional($"{statistic.Label} subsampling", () =>
                new KernelTests(fit, forSubsampling, settings.Alpha, work).BySubsampling(
                    statistic,
                    new BlockSettings(),
                    settings.BlockSize
                )
            );
        NamedTest Alone(ISelfCalibratedTest test) =>
            Optional(test.Label, () => test.Run(fit, null, settings.Seed, settings.Alpha, work));
        return
        [
            .. statistics.Zip(drawn, (statistic, result) => new NamedTest($"{statistic.Label} bootstrap", result)),
            .. _catalogue.OfType<ISubsampledStatistic>().Select(Subsampled),
            .. _catalogue.OfType<ISelfCalibratedTest>().Select(Alone),
        ];
    }
}
