using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>
/// The adaptive test of a relation: it copes with changing variance, and finds a relation whichever series adjusts.
/// docs/verdict.md states it.
/// </summary>
internal sealed class ErrorCorrectionTest
{
    private readonly NoCointegrationWorld _world;
    private readonly double[] _observed;

    public ErrorCorrectionTest(ModelFit fit, Work work)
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

    public static CointegrationResult Run(ModelFit fit, int draws, long seed, double alpha, Work work)
    {
        Require.Level(alpha);
        ErrorCorrectionTest test = new(fit, work);
        return test.Result(test.Draw(draws, seed, work), seed, alpha);
    }

    public Scores Draw(int draws, long seed, Work work) => Scores.Largest(DrawBothWays(draws, seed, work));

    /// <summary>The scores for a y that adjusts, and for regressors that do.</summary>
    public Scores[] DrawBothWays(int draws, long seed, Work work)
    {
        double[][] drawn = Resampling.Run(
            _world,
            ErrorCorrectionStatistics.Count,
            () => new ErrorCorrectionStatistics(_world).Measure,
            draws,
            seed,
            work
        );
        Scores[] scores = ErrorCorrectionStatistics.Combine(_observed, drawn);
        Resampling.RequireMostlyDefined(
            Scores.Largest(scores).Reference.Undefined,
            draws,
            _world.Fit.Model.Name,
            Resampling.DomainAdvice
        );
        return scores;
    }

    public CointegrationResult Result(Scores scores, long seed, double alpha) =>
        ResidualBootstrapTest.Result(_world.Fit, scores.Observed, scores.Reference, seed, alpha) with
        {
            Test = nameof(CointegrationTest.Adaptive),
            Lag = _world.Lags.Longest,
        };
}
