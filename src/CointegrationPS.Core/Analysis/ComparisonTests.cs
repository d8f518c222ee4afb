using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>The tests of one candidate that decide nothing. Each is computed when it is first read.</summary>
internal sealed class ComparisonTests(
    ModelFit fit,
    AnalysisSettings settings,
    SeriesChecks series,
    Omissions omissions,
    Work work
)
{
    private readonly IFormTest[] _catalogue = Array.FindAll(
        Catalogue.All(new TestSettings { Draws = settings.Draws }),
        test => test is not AdaptiveTest
    );

    /// <summary>Each statistic of the catalogue by the bootstrap and by subsampling, then its other tests.</summary>
    public NamedTest[] OfForm =>
        field ??= [
            .. Bootstrapped(),
            .. _catalogue
                .OfType<ISubsampledStatistic>()
                .Select(statistic => statistic is SnuStatistic ? OfPaper : Subsampled(statistic)),
            .. _catalogue
                .OfType<ISelfCalibratedTest>()
                .Select(test => Optional(test.Label, () => test.Run(fit, null, settings.Seed, settings.Alpha, work))),
        ];

    /// <summary>The SNU test by subsampling, which a verdict prints without waiting for the others.</summary>
    public NamedTest OfPaper => field ??= Subsampled(_catalogue.OfType<SnuStatistic>().Single());

    public UnitRootResult? EngleGranger =>
        field ??= omissions.Try($"The test of the residuals of {fit.Model.Name}", () =>
            new EngleGrangerTest().Approximately(fit, settings.Alpha, work)
        );

    public UnitRootResult? PhillipsOuliaris =>
        field ??= TableTest.Uncovered(fit) is not null
            ? null
            : CointegrationException.IfDataAllow(() => new PhillipsOuliarisTest().Run(fit, new(settings.Alpha), work));

    private Bandwidth ByLcv => new(series.Lcv.Bandwidth, BandwidthRule.Lcv, null, series.Lcv.OwnNotes);

    private Bandwidth ForBootstrap =>
        field ??= settings.Bandwidth is { Rule: BandwidthRule.Lcv, Exponent: null }
            ? ByLcv
            : settings.Bandwidth.Resolve(fit.Net, BandwidthRule.Spread, work.Silent);

    private Bandwidth ForSubsampling => settings.Bandwidth is { Fixed: null, Rule: null } ? ByLcv : ForBootstrap;

    private IEnumerable<NamedTest> Bootstrapped()
    {
        IStatistic[] statistics = [.. _catalogue.OfType<IStatistic>()];
        KernelTestResult[] Run() =>
            new KernelTests(fit, ForBootstrap, settings.Alpha, work).ByBootstrap(
                statistics,
                settings.Draws,
                settings.Seed
            );

        // Once the verdict is given, a failure here can no longer be its error.
        KernelTestResult[]? drawn = settings.Defers ? omissions.Try($"The bootstrap of {fit.Model.Name}", Run) : Run();
        return statistics.Select((statistic, place) => new NamedTest($"{statistic.Label} bootstrap", drawn?[place]));
    }

    private NamedTest Subsampled(ISubsampledStatistic statistic) =>
        Optional($"{statistic.Label} subsampling", () =>
            new KernelTests(fit, ForSubsampling, settings.Alpha, work).BySubsampling(
                statistic,
                new BlockSettings(),
                settings.BlockSize
            )
        );

    private NamedTest Optional(string label, Func<SpecificationResult> run) =>
        new(label, omissions.Try($"The {label} test of {fit.Model.Name}", run));
}
