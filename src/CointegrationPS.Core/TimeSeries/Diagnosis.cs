using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>What kind of series one column is. Whatever needs to know asks here.</summary>
internal sealed class Diagnosis(double[] values, long[] positions, Work work)
{
    /// <summary>A trend that explains less of the variance cannot make unrelated series look related.</summary>
    private const double LeastTrendShare = 0.25;

    private readonly Dictionary<(Trend, bool, int?), double?> _pValues = [];

    public bool FollowsExactRule =>
        DataChecks.HasEqualSteps(values) || PValue(Trend.Constant, StationarityCheck.ForRegressors) is null;

    public double[] AroundTrend => field ??= TrendRegression.Residuals(values, Trend.Linear, positions);

    public bool HasTrend =>
        Vectors.SumOfSquares(AroundTrend) < (1 - LeastTrendShare) * Vectors.SumOfSquares(AroundMean);

    public double Autocorrelation => Autoregression.Fit(AroundMean, 1, work)[0];

    private double[] AroundMean => field ??= Vectors.Centred(values);

    public bool IsStationary(StationarityCheck check) => PValue(Trend.Constant, check) <= check.Level;

    public bool IsTrendStationary(StationarityCheck check) => HasTrend && PValue(Trend.Linear, check) <= check.Level;

    /// <summary>Of a unit root; null if the series follows an exact recursion.</summary>
    public double? PValue(Trend trend, StationarityCheck check)
    {
        (Trend, bool, int?) key = (trend, check.DetrendsFirst, check.Lag);
        lock (_pValues)
        {
            return _pValues.TryGetValue(key, out double? known)
                ? known
                : _pValues[key] = check.PValue(
                    trend == Trend.Linear ? AroundTrend : AroundMean,
                    trend,
                    positions,
                    1,
                    work
                );
        }
    }
}
