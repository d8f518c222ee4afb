using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Cointegration;

/// <summary>
/// -Test Combined: a Durbin-Watson ratio of the residuals, plus the error correction of whichever side adjusts more.
/// docs/verdict.md states it.
/// </summary>
internal sealed class CombinedTest(ModelFit fit)
{
    private const int SparePoints = 10;

    private readonly FixedRegressorWorld _world = WorldOf(fit, "the Combined test");
    private readonly KeptDraws _kept = new();

    /// <summary>A line is a spline too, and shows a relation more easily, so the better of the two counts.</summary>
    private readonly CombinedTest? _ofLine = fit.IsSpline
        ? new(new(fit.Sample, fit.Model with { Curve = new PolynomialModel(1) }, fit.Terms, Work.SingleThreaded))
        : null;

    /// <summary>The fewest points on which a model can be tested.</summary>
    public static int ShortestFor(ModelFit fit) =>
        Math.Max(Resampling.Shortest, fit.ParameterCount + (2 * fit.Sample.RandomRegressors.Length) + SparePoints);

    public static FixedRegressorWorld WorldOf(ModelFit fit, string test)
    {
        fit.Sample.RequireUsable(ShortestFor(fit), $"{test} of this model");
        fit.Sample.RequireRandomX();
        return new FixedRegressorWorld(fit);
    }

    public Scores Draw(DrawPlan plan, Work work)
    {
        Scores[] three = _world.Run(() => new CombinedStatistics(_world, ..).Measure, plan, work, _kept);
        Resampling.RequireDefined([.. three.Select(scores => scores.Observed)], _world.Fit);
        Scores own = CombinedStatistics.Combine(three);
        return _ofLine is null ? own : Scores.Largest([own, _ofLine.Draw(plan, work)]);
    }
}
