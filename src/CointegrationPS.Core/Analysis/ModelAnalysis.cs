using CointegrationPS.Specification;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// One candidate form: its fit and its tests. The SNU bootstrap decides; a test that could not be run is null.
/// </summary>
public sealed record ModelAnalysis
{
    internal ModelAnalysis(RegressionResult fit, KernelTestResult snu, KernelTestResult mhm) =>
        (Fit, SnuBootstrap, MhmBootstrap) = (fit, snu, mhm);

    public string? Group => Fit.Group;

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    public double PValue => SnuBootstrap.PValue;

    /// <summary>Holm's adjustment over all the groups analysed together.</summary>
    public double AdjustedPValue { get; internal init; }

    public bool Reject => SnuBootstrap.Reject;

    /// <summary>Fully modified for a polynomial, least squares otherwise.</summary>
    public RegressionResult Fit { get; }

    public KernelTestResult SnuBootstrap { get; }

    public KernelTestResult MhmBootstrap { get; }

    public KernelTestResult? SnuSubsampling { get; internal init; }

    public KernelTestResult? MhmSubsampling { get; internal init; }

    public PortmanteauResult? Portmanteau { get; internal init; }

    /// <summary>The Engle-Granger test of this form's residuals.</summary>
    public UnitRootResult? Cointegration { get; internal init; }

    /// <summary>Every test that was run, by the name it prints under.</summary>
    internal IEnumerable<(string Name, SpecificationResult? Test)> Tests =>
        [
            ("SNU bootstrap", SnuBootstrap),
            ("MHM bootstrap", MhmBootstrap),
            ("SNU subsampling", SnuSubsampling),
            ("MHM subsampling", MhmSubsampling),
            ("portmanteau", Portmanteau),
        ];

    internal IEnumerable<string> Dissenters =>
        Tests.Where(entry => entry.Test is not null && entry.Test.Reject != Reject).Select(entry => entry.Name);

    public override string ToString() => $"{Model} ({SnuBootstrap.PValuePhrase})";
}
