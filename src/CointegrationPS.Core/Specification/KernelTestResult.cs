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
    public double? SubsamplingPValue { get; internal init; }

    /// <summary>A two-sided test also rejects below this.</summary>
    public double? CriticalValueLow { get; internal init; }

    /// <summary>
    /// The point from which the SNU bootstrap measures distance: the mean of the draws if that is negative, else 0.
    /// </summary>
    public double? Centre { get; internal init; }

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
