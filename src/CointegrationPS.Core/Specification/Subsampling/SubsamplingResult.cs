using CointegrationPS.Foundation;

namespace CointegrationPS.Specification.Subsampling;

/// <summary>The test at one of several block sizes.</summary>
[Stored]
public sealed record SubsamplingResult : KernelTestResult
{
    internal SubsamplingResult(KernelTestResult result)
        : base(result) { }

    /// <summary>The standard deviation of the p-values around this size; set once it has been selected.</summary>
    public double? Volatility { get; internal init; }

    /// <summary>The rows among which this one was selected.</summary>
    internal IReadOnlyList<SubsamplingResult> Alternatives { get; init; } = [];
}
