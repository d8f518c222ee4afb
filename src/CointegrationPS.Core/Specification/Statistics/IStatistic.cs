using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Statistics;

/// <summary>
/// A function of kernel-weighted products of residuals that is large when the form is wrong. It can be bootstrapped and
/// subsampled.
/// </summary>
internal interface IStatistic : IFormTest
{
    /// <summary>Whether large negative values count against the model too.</summary>
    bool IsTwoSided { get; }

    /// <summary>
    /// The width of the Gaussian weight of a pair, in bandwidths; null if the statistic is not a function of
    /// <see cref="PairSums"/>.
    /// </summary>
    double? PairWidth { get; }

    bool NeedsSquares { get; }

    /// <summary>
    /// The block sizes, as multiples of sqrt(N), through which the subsampling bias is extrapolated; null for no
    /// correction.
    /// </summary>
    BiasBlocks? Bias { get; }

    IEnumerable<string> SubsamplingNotes => [];

    /// <summary>The normal limit needs a statistic that has it for an exogenous x with short memory.</summary>
    bool Supports(TestMethod method) => method != TestMethod.Normal;

    /// <summary>Adds the statistic's own settings to a result.</summary>
    KernelTestResult Annotate(KernelTestResult result) => result;

    /// <summary>NaN where the statistic is undefined.</summary>
    double FromSums(PairSums sums, double bandwidth);

    /// <summary>The statistic of the loaded series, with <paramref name="origin"/> subtracted from x.</summary>
    double Evaluate(PairSummer series, double bandwidth, double origin = 0);

    /// <summary>The divisor that makes samples of different lengths comparable.</summary>
    double Rate(double length, double bandwidth);

    /// <summary>The value freed of the scale of the residuals, for the bootstrap.</summary>
    double Pivot(double value, double sumOfSquares, double bandwidth);
}
