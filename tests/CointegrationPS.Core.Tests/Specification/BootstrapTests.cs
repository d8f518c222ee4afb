using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Formulas;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation;
using CointegrationPS.Simulation.Studies;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Tests.Specification;

public class BootstrapTests
{
    private static readonly IStatistic[] Both = [new SnuStatistic(), new MhmStatistic(new(), null)];

    [Fact]
    public void TheSeedAloneDecidesTheDraws()
    {
        var fit = Fit(Simulate(Design(150)));
        Assert.Equal(Run(fit, One)[0].BootstrapStatistics, Run(fit, Two)[0].BootstrapStatistics);
        Assert.NotEqual(Run(fit, One)[0].BootstrapStatistics, Run(fit, One, seed: 2)[0].BootstrapStatistics);
    }

    [Fact]
    public void ThePValueCountsTheObservedStatisticAsADraw()
    {
        var snu = Run(Fit(Simulate(Design(150) with { ErrorAR = -0.5 })), One)[0];
        var centre = snu.BootstrapStatistics.Average();
        Assert.True(centre < 0);
        Close(centre, snu.Centre.Value, 1e-12);
        Assert.Equal(0, Run(Fit(Simulate(Design(150) with { ErrorAR = 0.8 })), One)[0].Centre);
        var asExtreme = snu.BootstrapStatistics.Count(z => Math.Abs(z - centre) >= Math.Abs(snu.Statistic - centre));
        Assert.Equal((1 + asExtreme) / 100.0, snu.PValue);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void UnitsChangeNothingForAPolynomial(int degree)
    {
        var sample = Simulate(Design(120) with { Departure = Departure.Absolute });
        var rescaled = new Sample(
            [.. sample.X.Select(x => 5e7 - (1e4 * x))],
            [.. sample.Y.Select(y => (1e-6 * y) + 0.003)]
        );
        foreach (var (before, after) in Run(Fit(sample, degree), One).Zip(Run(Fit(rescaled, degree), One)))
        {
            Assert.Equal(before.PValue, after.PValue);
            Close(before.BootstrapStatistics, after.BootstrapStatistics, 1e-7, 1e-7);
        }
    }

    [Fact]
    public void ALinearMisfitIsFoundWhenTheModelHasNoLine() =>
        Assert.Equal(0.01, Run(Fit(Simulate(Design(100)), 0), One)[0].PValue);

    [Fact]
    public void DrawsThatLeaveTheDomainAreDrawnAgain()
    {
        var walk = Simulate(Design(100));
        var x = walk.X.Select(value => value - walk.X.Min() + 1).ToArray();
        var sample = new Sample(x, [.. x.Select((value, t) => Math.Log(value) + walk.Y[t] - walk.X[t])]);
        var result = Run(ModelFit.ForTesting(sample, new(new FormulaModel("a + b*log(x)", [])), One), One)[0];
        Assert.Equal(99, result.Draws);
        Assert.All(result.BootstrapStatistics, z => Assert.True(double.IsFinite(z)));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(0.25, false)]
    public void PersistentResidualsAreNoted(double ar, bool expected) =>
        Assert.Equal(
            expected,
            Run(Fit(Simulate(Design(80) with { ErrorAR = ar })), One)[0]
                .Notes.Any(note => note.Contains("so persistent"))
        );

    [Fact]
    public void TheSieveRecoversTheDynamicsThatMadeTheSeries()
    {
        var sieve = Sieve.Fit(
            Fit(Simulate(Design(5000, 0) with { ErrorAR = 0.6, Correlation = 0.7, CorrelationLag = 1 })),
            1,
            One
        );
        Close(0.6, sieve.Errors.Persistence, 0, 0.04);
        Close(0.2 * 0.7, sieve.Errors.CrossCoefficients[0], 0, 0.01);
        Assert.Equal(0, sieve.Knots);
    }

    /// <summary>The bounds are the nominal 5% give or take three standard errors of 600 replications.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(59, 1, 0.8)]
    [InlineData(200, 0, 0.25)]
    public void TheLevelHolds(int length, double drift, double ar)
    {
        var design = new SeriesDesign(length, new(0.4, 0, 1.0 / 3), new(), ErrorAR: ar, Drift: drift);
        Assert.All(Rates(design, 600), rate => Assert.InRange(rate, 0.023, 0.077));
    }

    [Fact, Trait("Kind", Slow)]
    public void MisfitIsNotCopiedIntoTheDraws() =>
        Assert.All(Rates(Design(500, 0.4) with { Departure = Departure.Local }, 100), rate =>
            Assert.InRange(rate, 0.95, 1)
        );

    /// <summary>
    /// At |r| = 1 the steps of x explain the errors, so a line with persistent errors can pass for the kink.
    /// </summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(1)]
    [InlineData(-1)]
    public void AKinkIsFoundUnderFullEndogeneity(double correlation)
    {
        var design = Design(500) with
        {
            Model = new(ModelKind.Exponential),
            Departure = Departure.Absolute,
            Correlation = correlation,
        };
        Assert.All(Rates(design, 60, BandwidthRule.Power), rate => Assert.InRange(rate, 0.95, 1));
    }

    private static double[] Rates(SeriesDesign design, int replications, BandwidthRule rule = BandwidthRule.Spread)
    {
        var study = new Study([design], replications, 1)
        {
            Tests = [SpecificationTest.Snu, SpecificationTest.Mhm],
            Methods = [TestMethod.Bootstrap],
            Draws = 99,
            Bandwidth = new(Rule: rule),
        };
        return
        [
            .. StudyRows
                .From(StudyRunner.Run(study, 1, 1, null, Two))
                .Cast<MonteCarloResult>()
                .Select(row => row.RejectionRate.Value),
        ];
    }

    private static KernelTestResult[] Run(ModelFit fit, Work work, long seed = 1) =>
        new KernelTests(
            fit,
            new BandwidthChoice().Resolve(fit.Sample, BandwidthRule.Spread, work),
            0.05,
            work
        ).ByBootstrap(Both, 99, seed);
}
