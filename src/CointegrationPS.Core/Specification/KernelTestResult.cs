using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification;

/// <summary>An SNU or MHM test. A setting that the test or its method does not use is null.</summary>
[Stored]
public record KernelTestResult : SpecificationResult
{
    internal KernelTestResult(ModelFit fit)
        : base(fit) { }

    /// <summary>The paper's p-value, also beside the bootstrap's. Null where no block gives a statistic.</summary>
    [Stored]
    public double? SubsamplingPValue { get; internal init; }

    /// <summary>A two-sided test also rejects below this.</summary>
    [Stored]
    public double? CriticalValueLow { get; internal init; }

    /// <summary>
    /// The point from which the SNU bootstrap measures distance: the mean of the draws if that is negative, else 0.
    /// </summary>
    [Stored]
    public double? Centre { get; internal init; }

    [Stored]
    public double? Bandwidth { get; internal init; }

    [Stored]
    public string? BandwidthRule { get; internal init; }

    [Stored]
    public double? BandwidthExponent { get; internal init; }

    [Stored]
    public int? BlockSize { get; internal init; }

    /// <summary>The blocks behind the p-value, which excludes the undefined ones.</summary>
    [Stored]
    public int? BlockCount { get; internal init; }

    [Stored]
    public double? BlockBandwidth { get; internal init; }

    [Stored]
    public string? Residual { get; internal init; }

    [Stored]
    public string? FitScope { get; internal init; }

    /// <summary>The draws behind the p-value, which excludes the undefined ones.</summary>
    [Stored]
    public int? Draws { get; internal init; }

    [Stored]
    public long? Seed { get; internal init; }

    /// <summary>Blocks or draws that were left out.</summary>
    [Stored]
    public int Undefined { get; internal init; }

    [Stored]
    public int? RegressorOrder { get; internal init; }

    [Stored]
    public int? ErrorOrder { get; internal init; }

    [Stored]
    public int? CrossOrder { get; internal init; }

    [Stored]
    public int? SplineKnots { get; internal init; }

    [Stored]
    public double? Bias { get; internal init; }

    [Stored]
    public int? BiasBlockSizeLow { get; internal init; }

    [Stored]
    public int? BiasBlockSizeHigh { get; internal init; }

    [Stored]
    public double? D { get; internal init; }

    [Stored]
    public double? Lambda { get; internal init; }

    [Stored]
    public double? LambdaExponent { get; internal init; }

    [Stored]
    public double? WeightRangeLow { get; internal init; }

    [Stored]
    public double? WeightRangeHigh { get; internal init; }

    /// <summary>The values that Statistic is compared with, in time order.</summary>
    [Stored]
    public IReadOnlyList<double>? BlockStatistics { get; internal init; }

    [Stored]
    public IReadOnlyList<double>? BootstrapStatistics { get; internal init; }

    [Stored]
    internal string? SubsamplingBound { get; init; }

    private protected override bool ResolvesAlpha => !(PValue == 0 && BlockCount * Alpha < 1);

    /// <summary>The same test, decided against resampled values.</summary>
    internal KernelTestResult Against(ReferenceDistribution reference)
    {
        (double? low, double? high) = reference.CriticalValues(Alpha);
        return this with
        {
            PValue = reference.PValue(Statistic),
            CriticalValueLow = low,
            CriticalValue = high,
            Undefined = reference.Undefined,
        };
    }
}
