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

    public string Name => nameof(SpecificationTest.Adaptive);

    public string Label => "adaptive";

    public int Version => 1;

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
        Rival rival = setup.Rivals[test.Strongest];
        double? guarded =
            test.PValue <= alpha && !setup.ByKernel
                ? setup.Test(guarded: true, plan, work.Part("Bootstrapping", 0.7, 1)).PValue
                : null;
        string? doubt =
            guarded > alpha ? "it goes once y may respond to a move of x differently at different levels of x"
            : test.PValue <= alpha && IsUnconfirmed(setup, rival, alpha, work.Silent)
                ? "x adjusts to y or follows it, which can pass for a curve, and the low frequencies do not confirm it"
            : null;
        return new AdaptiveResult(fit)
        {
            Test = nameof(SpecificationTest.Adaptive),
            Method = nameof(TestMethod.Bootstrap),
            Statistic = test.Score,
            PValue = test.PValue,
            Alpha = alpha,
            CriticalValue = test.Reference.CriticalValues(alpha).High,
            BestRival = rival,
            ShortRunOnly = doubt is not null,
            GuardedPValue = guarded,
            Draws = test.Reference.Values.Length,
            Seed = plan.Seed,
            Undefined = test.Reference.Undefined,
            BootstrapStatistics = test.Reference.Values.AsValues(),
            ErrorCoefficients = setup.World.Errors.OwnCoefficients,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. doubt is null
                    ? Array.Empty<string>()
                    : [$"The rejection rests on short-run movements alone: {doubt}. The long-run form may be right."],
                .. DrawNotes.OnDraws(test.Reference, alpha),
                .. DrawNotes.OnLength(fit.Sample.Length),
                .. TestNotes.OnWanderingErrors(setup.World, test.PValue > alpha),
            ],
        };
    }

    public (double Statistic, double PValue) Decide(ModelFit fit, int? lag, long seed, double largestAlpha, Work work)
    {
        LeastPValue test = Prepare(fit, seed, work)
            .Test(guarded: false, new DrawPlan(settings.Draws, seed, largestAlpha), work);
        bool stoppedEarly = test.Reference.Values.Length + test.Reference.Undefined < settings.Draws;
        return (test.Score, stoppedEarly ? 1 : test.PValue);
    }

    private static int Shortest(int parameters) => Math.Max(Resampling.Shortest, parameters + SparePoints);

    public static AdaptiveSetup Prepare(ModelFit fit, long seed, Work work)
    {
        fit.Sample.RequireUsable(Shortest(fit.ParameterCount), "the adaptive test of this model");
        fit.RequireTestableX();
        return AdaptiveSetup.For(fit, seed, work);
    }

    /// <summary>The test holds its level unless x responds to the errors; then the slow movements must agree.</summary>
    private static bool IsUnconfirmed(AdaptiveSetup setup, Rival rival, double alpha, Work work)
    {
        LongRunCheck check = setup.LongRun(work);
        double root = Math.Min(1, setup.World.Errors.Persistence);
        return check.FeedbackPValue() <= FeedbackLevel
            && Math.Min(check.NextPowerPValue(), check.ShapePValue(rival, root)) > ConfirmationShare * alpha;
    }
}
