using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Specification.Adaptive;

/// <summary>
/// A test of form that filters the errors and tries several rivals at once. docs/verdict.md states it.
/// </summary>
internal sealed class AdaptiveTest(TestSettings settings) : ISelfCalibratedTest
{
    public const string PrintedName = "adaptive";

    /// <summary>
    /// Beside the null's parameters: the shocks, a line, three knots, rho, and some left to measure the noise.
    /// </summary>
    private const int SparePoints = 15;

    public string Name => nameof(SpecificationTest.Adaptive);

    public string Label => PrintedName;

    public int Version => 1;

    public Algorithm? World => Sieve.Algorithm;

    public void Validate(int length, int parameters, int? lag) =>
        Require.Between("Length", length, Shortest(parameters), Sample.MaximumLength, ErrorId.TooFewPoints);

    public SpecificationResult Run(ModelFit fit, int? lag, long seed, double alpha, Work work)
    {
        Require.Level(alpha);
        AdaptiveSetup setup = Prepare(fit, seed, work);
        DrawPlan plan = new(settings.Draws, seed);
        LeastPValue test = setup.Test(guarded: false, plan, work.Part("Bootstrapping", 0, 0.7));
        bool shortRunOnly =
            test.PValue <= alpha
            && !setup.ByKernel
            && setup.Test(guarded: true, plan, work.Part("Bootstrapping", 0.7, 1)).PValue > alpha;
        const string ShortRun =
            "The rejection rests on short-run movements alone: it goes once y may respond to a step of x "
            + "differently at different levels of x. The long-run form may be wrong, "
            + "or only that response may have changed.";
        return new AdaptiveResult(fit)
        {
            Test = Name,
            Method = nameof(TestMethod.Bootstrap),
            Statistic = test.Score,
            PValue = test.PValue,
            Alpha = alpha,
            CriticalValue = test.Reference.CriticalValues(alpha).High,
            BestRival = setup.Rivals[test.Strongest],
            ShortRunOnly = shortRunOnly,
            Draws = test.Reference.Values.Length,
            Seed = seed,
            Undefined = test.Reference.Undefined,
            BootstrapStatistics = test.Reference.Values.AsValues(),
            ErrorCoefficients = setup.World.Errors.OwnCoefficients,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. shortRunOnly ? [ShortRun] : Array.Empty<string>(),
                .. TestNotes.OnDraws(test.Reference, alpha),
                .. TestNotes.OnLength(fit.Sample.Length),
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

    private static AdaptiveSetup Prepare(ModelFit fit, long seed, Work work)
    {
        fit.Sample.RequireUsable(Shortest(fit.ParameterCount), "the adaptive test of this model");
        fit.RequireTestableX();
        return AdaptiveSetup.For(fit, seed, work);
    }
}
