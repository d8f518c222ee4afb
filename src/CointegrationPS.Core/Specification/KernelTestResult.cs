using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>An SNU or MHM test. A setting that the test or its method does not use is null.</summary>
public record KernelTestResult : SpecificationResult
{
    internal KernelTestResult(ModelFit fit)
        : base(fit) { }

    public double? Bandwidth { get; internal init; }

    public string? BandwidthRule { get; internal init; }

    public double? BandwidthExponent { get; internal init; }

    public int? BlockSize { get; internal init; }

    /// <summary>The blocks behind the p-value, which excludes the undefined ones.</summary>
    public int? BlockCount { get; internal init; }

    public double? BlockBandwidth { get; internal init; }

    public string? Residual { get; internal init; }

    public string? FitScope { get; internal init; }

    /// <summary>The draws behind the p-value, which excludes the undefined ones.</summary>
    public int? Draws { get; internal init; }

    public long? Seed { get; internal init; }

    /// <summary>Blocks or draws that were left out.</summary>
    public int Undefined { get; internal init; }

    public int? RegressorOrder { get; internal init; }

    public int? ErrorOrder { get; internal init; }

    public int? CrossOrder { get; internal init; }

    public int? SplineKnots { get; internal init; }

    public double? Bias { get; internal init; }

    public int? BiasBlockSizeLow { get; internal init; }

    public int? BiasBlockSizeHigh { get; internal init; }

    public double? D { get; internal init; }

    public double? Lambda { get; internal init; }

    public double? LambdaExponent { get; internal init; }

    public double? WeightRangeLow { get; internal init; }

    public double? WeightRangeHigh { get; internal init; }

    /// <summary>The values that Statistic is compared with, in time order.</summary>
    public IReadOnlyList<double>? BlockStatistics { get; internal init; }

    public IReadOnlyList<double>? BootstrapStatistics { get; internal init; }

    internal bool IsTwoSided { get; init; }
}
