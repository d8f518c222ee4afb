using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The bootstrap test of whether there is a long-run relation at all, for any model. docs/verdict.md states it.
/// </summary>
internal static class ResidualBootstrapTest
{
    private const int SparePoints = 10;

    public static CointegrationResult Run(ModelFit fit, int draws, long seed, double alpha, Work work)
    {
        Require.Level(alpha);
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
            new DrawPlan(draws, seed),
            work
        );
        return Result(fit, test.Score, test.Reference, seed, alpha) with { Lag = world.Lags };
    }

    public static CointegrationResult Result(
        ModelFit fit,
        double score,
        ReferenceDistribution reference,
        long seed,
        double alpha
    ) =>
        new(fit)
        {
            Test = "Relation",
            Method = nameof(CointegrationMethod.Bootstrap),
            Statistic = score,
            PValue = reference.PValue(score),
            Alpha = alpha,
            CriticalValue = reference.CriticalValues(alpha).High,
            Trend = (fit.Model.Terms.Trend ? Trend.Linear : Trend.Constant).ToString(),
            Draws = reference.Values.Length,
            Seed = seed,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. DrawNotes.OnDraws(reference, alpha),
                .. DrawNotes.OnLength(fit.Sample.Length),
            ],
        };
}
