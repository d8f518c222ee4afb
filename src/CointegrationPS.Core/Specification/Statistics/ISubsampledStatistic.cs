using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Specification.Statistics;

/// <summary>A statistic made of kernel-weighted products of residuals, which can therefore be subsampled too.</summary>
internal interface ISubsampledStatistic : IStatistic
{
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

    /// <summary>Whether it is standard normal for an exogenous x with short memory.</summary>
    bool HasNormalLimit => false;

    double IStatistic.Evaluate(FittedSeries series) =>
        Pivot(Evaluate(series.Pairs, series.Bandwidth), series.Pairs.Diagonal, series.Bandwidth);

    /// <summary>NaN where the statistic is undefined.</summary>
    double FromSums(PairSums sums, double bandwidth);

    /// <summary>The statistic of the loaded series, with <paramref name="origin"/> subtracted from x.</summary>
    double Evaluate(PairSummer series, double bandwidth, double origin = 0);

    /// <summary>The divisor that makes samples of different lengths comparable.</summary>
    double Rate(double length, double bandwidth);

    /// <summary>The value freed of the scale of the residuals, for the bootstrap.</summary>
    double Pivot(double value, double sumOfSquares, double bandwidth);
}
