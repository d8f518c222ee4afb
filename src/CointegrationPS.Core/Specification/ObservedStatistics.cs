using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification;

/// <summary>The kernel statistics of a whole sample, on the scale that each way of calibrating needs.</summary>
internal sealed class ObservedStatistics
{
    private readonly PairSummer _summer;
    private readonly Dictionary<IKernelStatistic, double> _values = [];

    public ObservedStatistics(ModelFit fit, Bandwidth bandwidth, Work work)
    {
        (Fit, Bandwidth) = (fit, bandwidth);
        _summer = new PairSummer(fit.Sample.Length, work);
        _summer.Load(fit.Sample.X, fit.Residuals);
    }

    public ModelFit Fit { get; }

    public Bandwidth Bandwidth { get; }

    /// <summary>The kernel weight of all pairs together, in units of a pair at distance zero.</summary>
    public double PairWeight()
    {
        _summer.LoadResiduals([.. Enumerable.Repeat(1.0, Fit.Sample.Length)]);
        double weight = _summer.Absolute(Bandwidth.Value).Cross / 2;
        _summer.LoadResiduals(Fit.Residuals);
        return weight;
    }

    public double ForSubsampling(IKernelStatistic statistic) =>
        Value(statistic) / statistic.Rate(Fit.Sample.Length, Bandwidth.Value);

    public double ForBootstrap(IKernelStatistic statistic) =>
        statistic.Pivot(Value(statistic), _summer.Diagonal, Bandwidth.Value);

    public bool IsDefined(IKernelStatistic statistic)
    {
        if (!_values.TryGetValue(statistic, out double value))
        {
            _values[statistic] = value = statistic.Evaluate(_summer, Bandwidth.Value);
        }

        // A one-sided statistic is a sum of squares; this close to zero it is all cancellation.
        return double.IsFinite(value)
            && (statistic.IsTwoSided || statistic.Pivot(value, _summer.Diagonal, Bandwidth.Value) > 1e-11);
    }

    private double Value(IKernelStatistic statistic) =>
        IsDefined(statistic)
            ? _values[statistic]
            : throw new CointegrationException(
                ErrorId.UndefinedStatistic,
                $"The statistic is undefined or lost in rounding at bandwidth {Show(Bandwidth.Value)}, with x "
                    + $"from {Show(_summer.Points.Values[0])} to {Show(_summer.Points.Values[^1])}. "
                    + "Choose a bandwidth well below that range, and a weight range (if any) that overlaps it."
            );
}
