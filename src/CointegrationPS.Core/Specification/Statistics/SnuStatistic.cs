using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Statistics;

/// <summary>The self-normalised U statistic, Z = S / sqrt(2 V^2).</summary>
internal sealed class SnuStatistic : IStatistic
{
    public string Name => "Snu";

    public string Label => "SNU";

    public int Version => 1;

    public bool IsTwoSided => true;

    public double? PairWidth => 1;

    public bool NeedsSquares => true;

    public BiasBlocks? Bias => null;

    public bool Supports(TestMethod method) => true;

    public double FromSums(PairSums sums, double bandwidth)
    {
        double z = sums.CrossSquared > 1e-300 ? sums.Cross / Math.Sqrt(2 * sums.CrossSquared) : double.NaN;

        // One dominant pair gives exactly 1 or -1. Such values must tie, or rounding would decide the p-value.
        return Math.Abs(Math.Abs(z) - 1) < 1e-10 ? Math.Sign(z) : z;
    }

    public double Evaluate(PairSummer series, double bandwidth, double origin = 0) =>
        FromSums(series.Relative(bandwidth), bandwidth);

    public double Rate(double length, double bandwidth) => 1;

    public double Pivot(double value, double sumOfSquares, double bandwidth) => value;
}
