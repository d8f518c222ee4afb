using CointegrationPS.Specification;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// One candidate form: its fit and its tests. The SNU bootstrap decides; a test that could not be run is null.
/// </summary>
public sealed record ModelAnalysis
{
    internal ModelAnalysis(RegressionResult fit, NamedTest[] tests) => (Fit, Tests) = (fit, tests);

    public string? Group => Fit.Group;

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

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

    /// <summary>Every test that was run, by the name it prints under.</summary>
    internal NamedTest[] Tests { get; }

    internal IEnumerable<string> Dissenters =>
        Tests.Where(entry => entry.Test is not null && entry.Test.Reject != Reject).Select(entry => entry.Name);

    public override string ToString() => $"{Model} ({SnuBootstrap.PValuePhrase})";

    private IEnumerable<T> Results<T>() => Tests.Select(entry => entry.Test).OfType<T>();

    private KernelTestResult? Kernel(SpecificationTest test, TestMethod method) =>
        Results<KernelTestResult>()
            .FirstOrDefault(result => result.Test == test.ToString() && result.Method == method.ToString());
}
