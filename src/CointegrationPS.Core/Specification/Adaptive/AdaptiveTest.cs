using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// A test of form that filters the errors and tries several rivals at once. docs/verdict.md states it.
/// </summary>
internal sealed class AdaptiveTest(TestSettings settings) : ISelfCalibratedTest
{
    /// <summary>
    /// Beside the null's parameters: the shocks, a line, three knots, rho, and some left to measure the noise.
    /// </summary>
    private const int SparePoints = 15;

    /// <summary>The slow movements get two tries, and what fakes a curve touches them a little too.</summary>
    private const double ConfirmationShare = 0.2;

    private const double FeedbackLevel = 0.05;

    /// <summary>Confirming can only raise a p-value, and above this one it would change nobody's decision.</summary>
    private const double WorthConfirming = 0.2;

    public string Name => nameof(SpecificationTest.Adaptive);

    public string Label => "adaptive";

    public int Version => 2;

    public Algorithm? World => Sieve.Algorithm;

    public void Validate(int length, int parameters, int? lag) =>
        Require.Between("Length", length, Shortest(parameters), Sample.MaximumLength, ErrorId.TooFewPoints);

    public SpecificationResult Run(ModelFit fit, int? lag, long seed, double alpha, Work work)
    {
        Require.Level(alpha);
        return Run(Prepare(fit, seed, work), new DrawPlan(settings.Draws, seed), alpha, work);
    }

    public static AdaptiveResult Run(AdaptiveSetup setup, DrawPlan plan, double alpha, Work work)
    {
        ModelFit fit = setup.World.Model;
        LeastPValue test = setup.Test(guarded: false, plan, work.Part("Bootstrapping", 0, 0.7));
        (double drawn, double pValue) = Confirm(setup, test, plan, work.Part("Bootstrapping", 0.7, 1));
        bool shortRunOnly = test.PValue <= alpha && pValue > alpha;
        return new AdaptiveResult(fit)
        {
            Test = nameof(SpecificationTest.Adaptive),
            Method = nameof(TestMethod.Bootstrap),
            Statistic = test.Scores.Observed,
            PValue = pValue,
            Alpha = alpha,
            CriticalValue = shortRunOnly ? null : test.Reference.CriticalValues(alpha).High,
            BestRival = setup.Rivals[test.Strongest],
            ShortRunOnly = shortRunOnly,
            DrawnPValue = drawn,
            Draws = test.Reference.Values.Length,
            Seed = plan.Seed,
            Undefined = test.Reference.Undefined,
            BootstrapStatistics = test.Reference.Values.AsValues(),
            OwnNotes = [.. fit.Curve.Notes, .. TestNotes.OnBootstrap(setup.World, test.Reference, alpha)],
        };
    }

    public (double Statistic, double PValue) Decide(ModelFit fit, int? lag, long seed, double largestAlpha, Work work)
    {
        (AdaptiveSetup setup, DrawPlan plan) = (Prepare(fit, seed, work), new(settings.Draws, seed));
        LeastPValue test = setup.Test(guarded: false, plan with { LargestAlpha = largestAlpha }, work);
        bool stoppedEarly = test.Reference.Values.Length + test.Reference.Undefined < settings.Draws;
        return (test.Scores.Observed, stoppedEarly ? 1 : Confirm(setup, test, plan, work).PValue);
    }

    private static int Shortest(int parameters) => Math.Max(Resampling.Shortest, parameters + SparePoints);

    public static AdaptiveSetup Prepare(ModelFit fit, long seed, Work work)
    {
        fit.Sample.RequireUsable(Shortest(fit.ParameterCount), "the adaptive test of this model");
        fit.RequireTestableX();
        return AdaptiveSetup.For(fit, seed, work);
    }

    /// <summary>
    /// In the short run a curve is easily faked, so a departure must stay once y may respond to a move of x differently
    /// at different levels of x. If x responds to the errors, the slow movements must show it too.
    /// </summary>
    private static (double Drawn, double PValue) Confirm(
        AdaptiveSetup setup,
        LeastPValue test,
        DrawPlan plan,
        Work work
    )
    {
        if (test.PValue > WorthConfirming)
        {
            return (test.PValue, test.PValue);
        }

        double drawn = Math.Max(test.PValue, setup.ByKernel ? 0 : setup.Test(guarded: true, plan, work).PValue);
        LongRunCheck check = setup.LongRun(work.Silent);
        double root = Math.Min(1, setup.World.Errors.Persistence);
        double slow =
            check.FeedbackPValue() <= FeedbackLevel
                ? Math.Min(check.NextPowerPValue(), check.ShapePValue(setup.Rivals[test.Strongest], root))
                : 0;
        return (drawn, Math.Clamp(slow / ConfirmationShare, drawn, 1));
    }
}
