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
    private readonly double[] _levelWithSteps = new double[lags + 1];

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
        ReadOnlySpan<double> level = residuals.AsSpan(lags..^1);
        double ofLevel = Vectors.SumOfSquares(level);
        for (int lag = 0; lag <= lags; lag++)
        {
            _levelWithSteps[lag] = Vectors.Dot(level, _steps.AsSpan(lags - lag));
        }

        // The columns are the lagged steps, then the level, then the step itself.
        int levelColumn = lags;
        int LagOf(int column) => column < levelColumn ? column + 1 : 0;
        double InnerProduct(int i, int j) =>
            (i == levelColumn, j == levelColumn) switch
            {
                (true, true) => ofLevel,
                (true, false) => _levelWithSteps[LagOf(j)],
                (false, true) => _levelWithSteps[LagOf(i)],
                _ => _ofSteps[LagOf(i), LagOf(j)],
            };
        return new NestedRegression(lags + 1, InnerProduct).LastTRatio(lags + 1, _steps.Length - lags);
    }
}
