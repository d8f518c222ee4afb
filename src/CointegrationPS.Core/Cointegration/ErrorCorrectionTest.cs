using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// -Test Adaptive. It copes with changing variance, and finds a relation whichever series adjusts.
/// docs/verdict.md states it.
/// </summary>
internal sealed class ErrorCorrectionTest : ICointegrationTest
{
    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
    {
        Prepared test = new(fit, work);
        return test.Result("Adaptive", test.Draw(settings.Plan, work), settings);
    }

    internal sealed class Prepared
    {
        private readonly KeptDraws _kept = new();
        private readonly NoCointegrationWorld _world;
        private readonly double[] _observed;

        public Prepared(ModelFit fit, Work work)
        {
            int regressors = fit.Sample.RandomRegressors.Length;
            fit.Sample.RequireUsable(
                Math.Max(Resampling.Shortest, fit.ParameterCount + fit.CurveParameterCount + (2 * regressors) + 10),
                "the adaptive test of a relation under this model"
            );
            fit.Sample.RequireRandomX();
            _world = new NoCointegrationWorld(fit, work);
            Sieve.RequireRandom(fit.Sample, _world.Innovations[^1]);
            _observed = Resampling.Observe(
                fit,
                ErrorCorrectionStatistics.Count,
                new ErrorCorrectionStatistics(_world).Measure,
                work
            );
        }

        public Scores Draw(DrawPlan plan, Work work) => Scores.Largest(DrawBothWays(plan, work));

        /// <summary>The scores for a y that adjusts, and for regressors that do.</summary>
        public Scores[] DrawBothWays(DrawPlan plan, Work work)
        {
            Resampling.Measure CreateMeasure() => new ErrorCorrectionStatistics(_world).Measure;
            double[][] drawn = Resampling.ByStatistic(
                _kept.Upto(plan, Resampling.DrawsOf(_world, ErrorCorrectionStatistics.Count, CreateMeasure, work), work)
            );
            Scores[] scores = ErrorCorrectionStatistics.Combine(_observed, drawn);
            Resampling.RequireMostlyDefined(
                Scores.Largest(scores).Reference.Undefined,
                plan.Draws,
                _world.Fit.Model.Name,
                Resampling.DomainAdvice
            );
            return scores;
        }

        public CointegrationResult Result(string name, Scores scores, CointegrationSettings settings) =>
            CointegrationResult.Drawn(name, _world.Fit, scores, settings) with
            {
                Lag = _world.Lags.Longest,
            };
    }
}
