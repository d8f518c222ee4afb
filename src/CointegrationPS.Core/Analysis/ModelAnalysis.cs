using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// One candidate form: its fit and its tests. Form and Relation decide the outcome; a test that could not be run is
/// null.
/// </summary>
[Stored]
public sealed record ModelAnalysis : IHasRelation
{
    /// <summary>
    /// The test of form has used up the level, so the low-frequency regression rejects alone only at Alpha over this.
    /// That adds at most a twenty-fifth to the size.
    /// </summary>
    private const double LongRunDivisor = 25;

    internal ModelAnalysis(ModelFit tested, RegressionResult fit) => (Tested, Fit) = (tested, fit);

    public string? Group => Fit.Group;

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    [Stored]
    public RegressionResult Fit { get; private init; }

    /// <summary>The adaptive test of the form.</summary>
    [Stored]
    public AdaptiveResult? Form
    {
        get => field ?? DeferredForm?.Value;
        internal init;
    }

    /// <summary>The bootstrap test of no relation, allowing for the other candidates.</summary>
    [Stored]
    public CointegrationResult? Relation { get; internal init; }

    public KernelTestResult? SnuBootstrap => Kernel(SpecificationTest.Snu, TestMethod.Bootstrap);

    public KernelTestResult? MhmBootstrap => Kernel(SpecificationTest.Mhm, TestMethod.Bootstrap);

    public KernelTestResult? SnuSubsampling =>
        Deferred is null
            ? Kernel(SpecificationTest.Snu, TestMethod.Subsampling)
            : (KernelTestResult?)Deferred.OfPaper.Test;

    public KernelTestResult? MhmSubsampling => Kernel(SpecificationTest.Mhm, TestMethod.Subsampling);

    public PortmanteauResult? Portmanteau => Compared<PortmanteauResult>().FirstOrDefault();

    /// <summary>The Engle-Granger test of this form's residuals.</summary>
    [Stored]
    public UnitRootResult? Cointegration
    {
        get => field ?? Deferred?.EngleGranger;
        internal init;
    }

    /// <summary>Null for a model that its table does not cover.</summary>
    [Stored]
    public UnitRootResult? PhillipsOuliaris
    {
        get => field ?? Deferred?.PhillipsOuliaris;
        internal init;
    }

    /// <summary>Of no next power of x in the slow movements.</summary>
    [Stored]
    public double? LongRunPValue { get; internal init; }

    /// <summary>Whether the form counts as rejected, which takes a departure in the long run.</summary>
    public bool FormRejected =>
        LongRunPValue is null
            ? Form is { Reject: true }
            : Form is { Reject: true, ShortRunOnly: false } || IsPlainlyBent;

    /// <summary>The least-squares fit, which is the one that is tested.</summary>
    [Stored]
    internal ModelFit Tested { get; private init; }

    /// <summary>The tests of form that are shown only for comparison.</summary>
    [Stored]
    internal NamedTest[] Comparison
    {
        get => field ?? Deferred?.OfForm ?? [];
        init;
    }

    /// <summary>Null once the comparisons have been made.</summary>
    internal ComparisonTests? Deferred { get; init; }

    /// <summary>For a candidate that is wider than the one that stands.</summary>
    internal Lazy<AdaptiveResult?>? DeferredForm { get; init; }

    internal bool Survives => Form is not null && !FormRejected;

    internal bool IsPlainlyBent => LongRunPValue <= Fit.Alpha / LongRunDivisor;

    /// <summary>The wider curve that speaks against the form.</summary>
    internal Rival Rival =>
        Form is { Reject: true, ShortRunOnly: false } ? Form.BestRival : Rival.Polynomial(Rival.NextPower(Tested));

    public override string ToString() =>
        $"{Model} (form {Form?.PValuePhrase ?? "untested"}, relation {Relation?.PValuePhrase ?? "untested"})";

    Relation IHasRelation.ToRelation() => Fit.RelationWith(Tested.Model.Terms);

    internal ModelAnalysis Completed() =>
        this with
        {
            Comparison = Comparison,
            Cointegration = Cointegration,
            PhillipsOuliaris = PhillipsOuliaris,
            Deferred = null,
        };

    private IEnumerable<T> Compared<T>() => Comparison.Select(entry => entry.Test).OfType<T>();

    private KernelTestResult? Kernel(SpecificationTest test, TestMethod method) =>
        Compared<KernelTestResult>()
            .FirstOrDefault(result => result.Test == test.ToString() && result.Method == method.ToString());
}
