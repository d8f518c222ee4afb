using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Tests.Support;

namespace CointegrationPS.Tests.Specification;

public class DecisionTests
{
    [Theory]
    [InlineData(19, 0.1, false)]
    [InlineData(19.5, 0.05, true)]
    [InlineData(20, 0.05, true)]
    public void TiesCountAgainstRejection(double statistic, double p, bool reject)
    {
        var reference = new ReferenceDistribution([.. Enumerable.Range(1, 20).Select(i => (double)i)], twoSided: false);
        Assert.Equal(p, reference.PValue(statistic));
        Assert.Equal(reject, statistic > reference.CriticalValues(0.05).High);
    }

    [Theory, ClassData(typeof(Seeds))]
    public void TheCriticalValueNeverDisagreesWithThePValue(int seed)
    {
        var random = new Random(seed);
        var reference = new ReferenceDistribution(
            [.. Enumerable.Range(0, 5 + (5 * seed)).Select(_ => (double)random.Next(-15, 15))],
            seed % 2 == 0,
            seed % 3 == 0
        );
        foreach (var alpha in new[] { 0.01, 0.05, 0.07, 0.1, 0.29, 0.99 })
        {
            for (var statistic = -17.0; statistic < 17; statistic += 0.5)
            {
                var (low, high) = reference.CriticalValues(alpha);
                Assert.Equal(reference.PValue(statistic) <= alpha, statistic < low || statistic > high);
            }
        }
    }

    [Theory]
    [InlineData(1e-3, 40, "Few pairs")]
    [InlineData(0.5, 110, "too few blocks")]
    [InlineData(100, 40, "nearly the same weight")]
    public void AWeakResultSaysWhy(double h, int size, string phrase)
    {
        IEnumerable<string> Notes(double bandwidth, int b) =>
            new KernelTests(Fit(Simulate(Design(120))), Fixed(bandwidth), 0.05, One)
                .BySubsampling(new SnuStatistic(), new(), b)
                .Notes;
        Assert.Contains(Notes(h, size), note => note.Contains(phrase));
        Assert.DoesNotContain(Notes(0.5, 40), note => note.Contains(phrase));
    }

    [Fact]
    public void AFlipAtANearbySizeIsNotedExactlyWhenItHappens()
    {
        var flips = 0;
        for (var replication = 1; replication <= 60; replication++)
        {
            var tests = new KernelTests(Fit(Simulate(Design(100), replication)), Fixed(0.3), 0.05, One);
            var flipped =
                tests.OverBlockSizes(new SnuStatistic(), new(), [36, 40, 44]).DistinctBy(row => row.Reject).Count() > 1;
            Assert.Equal(
                flipped,
                tests.BySubsampling(new SnuStatistic(), new(), 40).Notes.Any(note => note.Contains("flips"))
            );
            flips += flipped ? 1 : 0;
        }

        Assert.NotEqual(0, flips);
    }

    [Fact]
    public void WhenOnePairDecidesEveryBlockTheyAllTie() =>
        Assert.Equal(
            1,
            new KernelTests(Fit(Simulate(Design(100))), Fixed(1e-9), 0.05, One)
                .BySubsampling(new SnuStatistic(), new(), null)
                .PValue
        );

    [Fact]
    public void AnMhmStatisticThatIsAllCancellationIsRefused() =>
        Refuses("UndefinedStatistic", () =>
            new KernelTests(Fit(Simulate(Design(100))), Fixed(1e9), 0.05, One).BySubsampling(
                new MhmStatistic(new(), new()),
                new(),
                null
            )
        );

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1e6, 1)]
    [InlineData(0, 1e12)]
    public void AnExactFitIsRefusedAtAnyOriginAndScale(double origin, double scale)
    {
        var steps = Simulate(Design(50)).X;
        Refuses("ExactFit", () =>
            Fit(new Sample([.. steps.Select(x => origin + (scale * x))], [.. steps.Select(x => (2 * x) + 1)]))
        );
    }

    [Fact]
    public void EveryDefaultWorksOnTheShortestSeries()
    {
        for (var length = 10; length < 26; length++)
        {
            var fit = Fit(Simulate(Design(length)), 3);
            Assert.InRange(
                new KernelTests(fit, Fixed(0.5), 0.05, One)
                    .BySubsampling(new MhmStatistic(new(), new()), new(), null)
                    .PValue,
                0,
                1
            );
            Assert.InRange(new Portmanteau(fit, 1, false, One).Test(null, 0.05).PValue, 0, 1);
        }
    }
}
