using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration.Statistics;

/// <summary>
/// Two signs that residuals return to their mean: minus their Dickey-Fuller t ratio, and the restricted likelihood
/// ratio of a root below 1, given the step of x. Each finds relations that the other misses. For one thread.
/// </summary>
internal sealed class ResidualStatistics(ModelFit fit, int lags, Work work)
{
    public const int Count = 2;

    private readonly RootLikelihood _root = new(fit);
    private readonly double[] _steps = new double[fit.Sample.Length - 1];
    private readonly LagProducts _ofSteps = new(lags);

    public void Measure(FittedSeries series, Span<double> statistics)
    {
        statistics[0] = -TRatio(series.Residuals);
        statistics[1] = _root.Ratio(series);
    }

    private double TRatio(double[] residuals)
    {
        work.ThrowIfCancelled();
        Vectors.Differences(residuals, _steps);
        _ofSteps.Load(_steps);
        return _ofSteps.Regress(_steps, [], [residuals.AsMemory(lags..^1)]).LastTRatio(lags + 1, _steps.Length - lags);
    }
}
