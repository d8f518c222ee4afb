using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>The kernel statistics of a whole sample, on the scale that each way of calibrating needs.</summary>
internal sealed class ObservedStatistics(ModelFit fit, Bandwidth bandwidth, Work work)
{
    private readonly Dictionary<IStatistic, double> _values = [];

    public ModelFit Fit => fit;

    public Bandwidth Bandwidth => bandwidth;

    private PairSummer Pairs => field ??= FittedSeries.Observed(fit, work).Pairs;

    /// <summary>The kernel weight of all pairs together, in units of a pair at distance zero.</summary>
    public double PairWeight()
    {
        Pairs.LoadResiduals([.. Enumerable.Repeat(1.0, Fit.Sample.Length)]);
        double weight = Pairs.Absolute(Bandwidth.Value).Cross / 2;
        Pairs.LoadResiduals(Fit.Residuals);
        return weight;
    }

    public double ForSubsampling(IStatistic statistic) =>
        Value(statistic) / statistic.Rate(Fit.Sample.Length, Bandwidth.Value);

    public double ForBootstrap(IStatistic statistic) => Pivot(statistic, Value(statistic));

    public bool IsDefined(IStatistic statistic)
    {
        if (!_values.TryGetValue(statistic, out double value))
        {
            value = _values[statistic] = statistic.Evaluate(Pairs, Bandwidth.Value);
        }

        // A one-sided statistic is a sum of squares; this close to zero it is all cancellation.
        return double.IsFinite(value) && (statistic.IsTwoSided || Pivot(statistic, value) > 1e-11);
    }

    private double Pivot(IStatistic statistic, double value) => statistic.Pivot(value, Pairs.Diagonal, Bandwidth.Value);

    private double Value(IStatistic statistic) =>
        IsDefined(statistic)
            ? _values[statistic]
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"The statistic is undefined or lost in rounding at bandwidth {Show(Bandwidth.Value)}, with x "
                    + $"from {Show(Pairs.Points.Values[0])} to {Show(Pairs.Points.Values[^1])}. "
                    + "Choose a bandwidth well below that range, and a weight range (if any) that overlaps it."
            );
}
