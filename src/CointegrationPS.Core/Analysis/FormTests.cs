using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Analysis;

/// <summary>
/// Runs the whole catalogue on one candidate: each statistic by the bootstrap and by subsampling, then the other tests.
/// </summary>
internal sealed class FormTests(AnalysisSettings settings, Omissions omissions, Func<Work> nextStep)
{
    private readonly IFormTest[] _catalogue = Catalogue.All(new TestSettings { Draws = settings.Draws });

    public int StepCount => 1 + _catalogue.Count(test => test is ISubsampledStatistic or ISelfCalibratedTest);

    public NamedTest[] Run(ModelFit fit, LcvResult lcv)
    {
        Bandwidth byLcv = new(lcv.Bandwidth, BandwidthRule.Lcv, null, lcv.OwnNotes);
        Work work = nextStep();
        Bandwidth forBootstrap = settings.Bandwidth is { Rule: BandwidthRule.Lcv, Exponent: null }
            ? byLcv
            : settings.Bandwidth.Resolve(fit.Net, BandwidthRule.Spread, work);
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
                new KernelTests(fit, forSubsampling, settings.Alpha, nextStep()).BySubsampling(
                    statistic,
                    new BlockSettings(),
                    settings.BlockSize
                )
            );
        NamedTest Alone(ISelfCalibratedTest test) =>
            Optional(test.Label, () => test.Run(fit, null, settings.Seed, settings.Alpha, nextStep()));
        return
        [
            .. statistics.Zip(drawn, (statistic, result) => new NamedTest($"{statistic.Label} bootstrap", result)),
            .. _catalogue.OfType<ISubsampledStatistic>().Select(Subsampled),
            .. _catalogue.OfType<ISelfCalibratedTest>().Select(Alone),
        ];
    }
}
