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
public sealed record ModelAnalysis
{
    internal ModelAnalysis(RegressionResult fit, NamedTest[] tests) => (Fit, Tests) = (fit, tests);

    public string? Group => Fit.Group;

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    /// <summary>That of the SNU bootstrap, as is Reject.</summary>
    public double PValue => SnuBootstrap.PValue;

    /// <summary>Holm's adjustment over all the groups analysed together.</summary>
    public double AdjustedPValue { get; internal init; }

    public bool Reject => SnuBootstrap.Reject;

    /// <summary>Fully modified for a polynomial, least squares otherwise.</summary>
    public RegressionResult Fit { get; }

    public KernelTestResult SnuBootstrap => Kernel(SpecificationTest.Snu, TestMethod.Bootstrap)!;

    public KernelTestResult MhmBootstrap => Kernel(SpecificationTest.Mhm, TestMethod.Bootstrap)!;

    public KernelTestResult? SnuSubsampling => Kernel(SpecificationTest.Snu, TestMethod.Subsampling);

    public KernelTestResult? MhmSubsampling => Kernel(SpecificationTest.Mhm, TestMethod.Subsampling);

    public PortmanteauResult? Portmanteau => Results<PortmanteauResult>().FirstOrDefault();

    /// <summary>The Engle-Granger test of this form's residuals.</summary>
    public UnitRootResult? Cointegration { get; internal init; }

    /// <summary>The adaptive test of the form.</summary>
    public AdaptiveResult? Form => Results<AdaptiveResult>().FirstOrDefault();

    /// <summary>The bootstrap test of no relation, at Alpha over the number of candidates.</summary>
    public CointegrationResult? Relation { get; internal init; }

    /// <summary>Every test that was run, by the name it prints under.</summary>
    internal NamedTest[] Tests { get; }

    /// <summary>The tests that are shown only for comparison.</summary>
    internal IEnumerable<NamedTest> Comparison => Tests.Where(entry => entry.Name != AdaptiveTest.PrintedName);

    internal IEnumerable<string> Dissenters =>
        Comparison.Where(entry => entry.Test is not null && entry.Test.Reject != Reject).Select(entry => entry.Name);

    public override string ToString() =>
        $"{Model} (form {Form?.PValuePhrase ?? "untested"}, relation {Relation?.PValuePhrase ?? "untested"})";

    private IEnumerable<T> Results<T>() => Tests.Select(entry => entry.Test).OfType<T>();

    private KernelTestResult? Kernel(SpecificationTest test, TestMethod method) =>
        Results<KernelTestResult>()
            .FirstOrDefault(result => result.Test == test.ToString() && result.Method == method.ToString());
}
