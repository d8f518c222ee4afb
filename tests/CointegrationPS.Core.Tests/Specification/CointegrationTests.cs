using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Specification;

/// <summary>The truth is known from how each series is made. Bounds are three standard errors of 300 series.</summary>
public class CointegrationTests
{
    [Theory, Trait("Kind", Slow)]
    [InlineData(0.1, 0, 0.68)]
    [InlineData(0, 0.1, 0.5)]
    public void ItFindsARelationWhicheverSeriesAdjusts(double ofY, double ofX, double least) =>
        Assert.InRange(Rate(random => Test(Helpers.Fit(ErrorCorrecting(random, 200, ofY, ofX, 0.5))).Reject), least, 1);

    [Theory, Trait("Kind", Slow)]
    [InlineData(1)]
    [InlineData(2)]
    public void ItHoldsItsLevelWhenTheVarianceFalls(int degree)
    {
        static double[] Calming(RandomStream random) =>
            Filtered([.. Noise(random, 150).Select((step, t) => t < 30 ? 6 * step : step)], 1);
        Assert.InRange(
            Rate(random => Test(Helpers.Fit(new(Calming(random), Calming(random)), degree)).Reject),
            0.012,
            0.088
        );
    }

    [Fact, Trait("Kind", Slow)]
    public void ItHoldsItsLevelWithEveryTerm()
    {
        var terms = new TermChoice
        {
            Trend = true,
            Seasonal = true,
            Period = 4,
            Breaks = [Row(50)],
            BreakIn = BreakKind.Slope,
            Impulses = [Row(20)],
        };
        static Sample Unrelated(RandomStream random) =>
            new(Walk(random, 120, 0.3), [.. Walk(random, 120).Select((y, t) => y + (5 * (t % 4)) + (t == 19 ? 30 : 0))])
            {
                Controls = [new("z", Walk(random, 120)), new("w", Noise(random, 120))],
            };
        Assert.InRange(Rate(random => Test(Helpers.Fit(Unrelated(random), terms)).Reject), 0.005, 0.088);
    }

    [Fact]
    public void UnitsThreadsAndTheSpellingOfAModelDoNotMatter()
    {
        var sample = ErrorCorrecting(Stream(2), 120, 0.1, 0, 0.5);
        var expected = Test(Helpers.Fit(sample)).Statistic;
        var rescaled = new Sample([.. sample.X.Select(x => 2000 + (1e-3 * x))], [.. sample.Y.Select(y => 1e9 * y)]);
        var asFormula = ModelFit.ForTesting(sample, new(new ModelChoice(Formula: "a + b*x").Create()), One);
        Close(expected, Test(Helpers.Fit(rescaled)).Statistic, 1e-5);
        Close(expected, Test(asFormula).Statistic, 1e-5);
        Assert.Equal(expected, new CombinedTest(Helpers.Fit(sample)).Draw(new(99, 1), Two).Observed);
    }

    [Fact, Trait("Kind", Slow)]
    public void ADepartureOfTheShortRunDoesNotRejectWhenYLiesAhead()
    {
        static AdaptiveResult Form(RandomStream random)
        {
            var path = Filtered([.. Noise(random, 204).Select((step, t) => step * (1 + (2 * (t / 40 % 2))))], 1);
            var ahead = new Sample(path[..^4], [.. path[4..].Zip(Noise(random, 200), (x, u) => x + (0.1 * u))]);
            return (AdaptiveResult)new AdaptiveTest(new() { Draws = 99 }).Run(Helpers.Fit(ahead), null, 1, 0.05, One);
        }

        var tests = ParallelEnumerable.Range(0, 150).Select(r => Form(Stream(r))).ToList();
        Assert.InRange(tests.Count(test => test.Reject || test.ShortRunOnly), 20, 150);
        Assert.InRange(tests.Count(test => test.Reject), 0, 15);
    }

    private static CointegrationResult Test(ModelFit fit) =>
        CointegrationResult.Drawn("Combined", fit, new CombinedTest(fit).Draw(new(99, 1), One), new(0.05));

    private static double Rate(Func<RandomStream, bool> holds) =>
        ParallelEnumerable.Range(0, 300).Count(r => holds(Stream(r))) / 300.0;
}
