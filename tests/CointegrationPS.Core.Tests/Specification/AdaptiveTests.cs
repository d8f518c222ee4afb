using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Studies;

namespace CointegrationPS.Tests.Specification;

/// <summary>
/// The tests that combine several statistics. A size is bounded by 0.05 plus or minus three standard errors of 400
/// series.
/// </summary>
public class AdaptiveTests
{
    private const int Series = 400;
    private const double LeastSize = 0.017;
    private const double LargestSize = 0.083;

    [Theory, Trait("Kind", Slow)]
    [InlineData(73, 1.2, 0.8)]
    [InlineData(200, 0, 0.95)]
    public void TheAdaptiveTestHoldsItsLevel(int n, double drift, double root) =>
        Assert.InRange(Rate(random => Departs(Fit(Line(random, n, drift, root)))), LeastSize, LargestSize);

    /// <summary>The SNU bootstrap finds this one 7% of the time.</summary>
    [Fact, Trait("Kind", Slow)]
    public void ItFindsACurveUnderPersistentErrors() =>
        Assert.InRange(Rate(random => Departs(Fit(Line(random, 200, 0, 0.95, s => 0.9 * s * s)))), 0.5, 1);

    /// <summary>With r = 1 the steps of x explain the errors, and misfit must still stay out of the draws.</summary>
    [Fact, Trait("Kind", Slow)]
    public void WhenXExplainsTheErrorsItFindsAKinkAsOftenAsTheSnuBootstrap()
    {
        var model = new ModelChoice(ModelKind.Exponential);
        var design = new SeriesDesign(500, new(0.1, 0), model, Correlation: 1, Departure: Departure.Absolute);
        var study = new Study([design], 100, 1)
        {
            Tests = [SpecificationTest.Adaptive, SpecificationTest.Snu],
            Methods = [TestMethod.Bootstrap],
            Bandwidth = new(Rule: BandwidthRule.Spread),
            Draws = 99,
        };
        var runner = new DesignRunner(study, design, One);
        var outcomes = ParallelEnumerable.Range(0, study.Replications).Select(r => runner.Run(r, One)).ToArray();
        double Power(int test) => outcomes.Count(row => row[(2 * test) + 1] <= 0.05) / (double)outcomes.Length;
        Assert.InRange(Power(0), Power(1) - 0.1, 1);
    }

    [Fact]
    public void ItNamesTheRivalThatIsTrue()
    {
        var test = Adaptive(Fit(Line(Stream(0), 200, 0, 0.3, s => 3 * s * s)));
        Assert.Equal((true, false, 2), (test.Reject, test.ShortRunOnly, test.BestRival.Degree));
    }

    [Fact]
    public void UnitsThreadsAndTheSpellingOfAModelDoNotMatter()
    {
        var sample = Line(Stream(1), 150, 0, 0.7);
        var expected = Adaptive(Fit(sample));
        var rescaled = new Sample([.. sample.X.Select(x => 2000 + (1e-3 * x))], [.. sample.Y.Select(y => 1e9 * y)]);
        var asFormula = ModelFit.ForTesting(
            sample,
            new RegressionModel(new ModelChoice(Formula: "a + b*x").Create()),
            One
        );
        Assert.Equal(expected.PValue, Adaptive(Fit(rescaled)).PValue);
        Assert.Equal(expected.PValue, Adaptive(asFormula).PValue);
        Assert.Equal(
            expected.PValue,
            new AdaptiveTest(new() { Draws = 99 }).Run(Fit(sample), null, 1, 0.05, Two).PValue
        );
    }

    private static Sample Line(
        RandomStream random,
        int n,
        double drift,
        double root,
        Func<double, double>? shape = null
    ) => Designs.Line(Designs.Pair(random, n, drift, root, _ => 0.5), shape);

    private static AdaptiveResult Adaptive(ModelFit fit) =>
        (AdaptiveResult)new AdaptiveTest(new() { Draws = 99 }).Run(fit, null, 1, 0.05, One);

    /// <summary>Before the long run is asked to confirm it, which can only take rejections away.</summary>
    private static bool Departs(ModelFit fit) => Adaptive(fit) is { Reject: true } or { ShortRunOnly: true };

    private static double Rate(Func<RandomStream, bool> rejects) =>
        ParallelEnumerable.Range(0, Series).Count(r => rejects(Stream(r))) / (double)Series;
}
