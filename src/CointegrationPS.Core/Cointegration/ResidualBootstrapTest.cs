using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The lesser bootstrap p-value of two statistics of the residuals, for any model. It stands in where no table does.
/// </summary>
internal sealed class ResidualBootstrapTest : ICointegrationTest
{
    private const int SparePoints = 10;

    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
    {
        fit.Sample.RequireUsable(
            Math.Max(Resampling.Shortest, fit.ParameterCount + SparePoints),
            "the bootstrap of this model"
        );
        fit.Sample.RequireRandomX();
        IntegratedSieve world = IntegratedSieve.Fit(fit, work);

        Resampling.Measure CreateMeasure() => new ResidualStatistics(fit, world.Lags, work).Measure;
        LeastPValue test = Resampling.Combined(
            world,
            fit,
            ResidualStatistics.Count,
            CreateMeasure,
            settings.Plan,
            work
        );
        return CointegrationResult.Drawn("Relation", fit, test.Scores, settings) with { Lag = world.Lags };
    }
}
