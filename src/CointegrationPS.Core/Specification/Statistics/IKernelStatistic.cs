using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Statistics;

/// <summary>
/// A statistic made of kernel-weighted products of residuals. Subsampling and the bootstrap need nothing else of it.
/// </summary>
internal interface IKernelStatistic
{
    string Name { get; }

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
