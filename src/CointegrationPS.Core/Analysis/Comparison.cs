using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>
/// The tests that decide nothing. They are no part of an analysis: a report, a table or a script asks for those that it
/// wants. One that the data do not allow is null.
/// </summary>
internal sealed class Comparison(ModelAnalysis model, Work work)
{
    /// <summary>What a script can ask of an analysis by name.</summary>
    public static readonly string[] OfSeries = [nameof(UnitRoot), nameof(Stationarity), nameof(Memory), nameof(Lcv)];

    /// <summary>And of one of its candidates.</summary>
    public static readonly string[] OfModel =
    [
        nameof(Cointegration),
        nameof(PhillipsOuliaris),
        nameof(SnuBootstrap),
        nameof(MhmBootstrap),
        nameof(SnuSubsampling),
        nameof(MhmSubsampling),
        nameof(Portmanteau),
    ];

    private readonly ModelFit _fit = model.Tested;
    private readonly AnalysisSettings _settings = model.Settings;
    private readonly IFormTest[] _catalogue = Catalogue.All(new TestSettings { Draws = model.Settings.Draws });

    public Omissions Omissions { get; } = new();

    public UnitRootResult? UnitRoot =>
        Omissions.Try("The unit-root test", () =>
            DickeyFuller.TestX(_fit.Sample, Trend.Constant, null, _settings.Alpha, work)
        );

    public UnitRootResult? Stationarity =>
        Omissions.Try("The KPSS test", () =>
            Kpss.Test(_fit.Sample, Trend.Constant, null, Math.Clamp(_settings.Alpha, 0.01, 0.1))
        );

    public MemoryResult? Memory =>
        Omissions.Try("The memory estimate", () =>
            WhittleEstimator.Run(_fit.Sample, longMemory: false, asPublished: false, work)
        );

    public LcvResult? Lcv =>
        _fit.Net.Once(nameof(Lcv), () =>
            CointegrationException.IfDataAllow(() => LcvSearch.Run(_fit.Net, new LcvSettings(), work))
        );

    /// <summary>Engle and Granger's, for a model that its table covers.</summary>
    public UnitRootResult? Cointegration => ByTable(new EngleGrangerTest());

    public UnitRootResult? PhillipsOuliaris => ByTable(new PhillipsOuliarisTest());

    public TestResult? SnuBootstrap => Bootstrapped(_catalogue.OfType<SnuStatistic>())?[0];

    public TestResult? MhmBootstrap => Bootstrapped(_catalogue.OfType<MhmStatistic>())?[0];

    public TestResult? SnuSubsampling => Subsampled(_catalogue.OfType<SnuStatistic>().Single());

    public TestResult? MhmSubsampling => Subsampled(_catalogue.OfType<MhmStatistic>().Single());

    public TestResult? Portmanteau => Calibrated(_catalogue.OfType<PortmanteauTest>().Single());

    /// <summary>Each statistic of the catalogue by the bootstrap and by subsampling, then its other tests.</summary>
    public IEnumerable<(string Name, TestResult? Test)> OfForm()
    {
        IStatistic[] statistics = [.. _catalogue.OfType<IStatistic>()];
        KernelTestResult[]? drawn = Bootstrapped(statistics);
        return
        [
            .. statistics.Select((statistic, place) => ($"{statistic.Label} bootstrap", (TestResult?)drawn?[place])),
            .. statistics.Select(test => ($"{test.Label} subsampling", (TestResult?)Subsampled(test))),
            .. _catalogue
                .OfType<ISelfCalibratedTest>()
                .Where(test => test is not AdaptiveTest)
                .Select(test => (test.Label, (TestResult?)Calibrated(test))),
        ];
    }

    private T? OfItsForm<T>(string part, Func<T> test)
        where T : class => _fit.IsSpline ? null : Omissions.Try(part, test);

    private SpecificationResult? Calibrated(ISelfCalibratedTest test) =>
        OfItsForm($"The {test.Label} test of {model.Model}", () =>
            test.Run(_fit, null, _settings.Seed, _settings.Alpha, work)
        );

    private CointegrationResult? ByTable(TableTest test) =>
        TableTest.Uncovered(_fit) is null
            ? CointegrationException.IfDataAllow(() => test.Run(_fit, new(_settings.Alpha), work))
            : null;

    private KernelTestResult[]? Bootstrapped(IEnumerable<IStatistic> statistics) =>
        OfItsForm($"The bootstrap of {model.Model}", () =>
            Tests(TestMethod.Bootstrap).ByBootstrap([.. statistics], _settings.Draws, _settings.Seed)
        );

    private KernelTestResult? Subsampled(IStatistic statistic) =>
        OfItsForm($"The {statistic.Label} test of {model.Model}", () =>
            Tests(TestMethod.Subsampling).BySubsampling(statistic, new BlockSettings(), _settings.BlockSize)
        );

    private KernelTests Tests(TestMethod method) =>
        method == TestMethod.Subsampling && _settings.Bandwidth is { Fixed: null, Rule: null } && Lcv is LcvResult lcv
            ? new(_fit, new(lcv.Bandwidth, BandwidthRule.Lcv, null, lcv.OwnNotes), _settings.Alpha, work)
            : KernelTests.For(_fit, _settings.Bandwidth, method, _settings.Alpha, work);
}
