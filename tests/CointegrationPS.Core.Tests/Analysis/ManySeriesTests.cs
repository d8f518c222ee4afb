using CointegrationPS.Numerics;
using CointegrationPS.Studies;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Analysis;

/// <summary>Quick guards of the rates that the study of many series measures.</summary>
[Trait("Kind", Slow)]
public class ManySeriesTests
{
    [Theory, InlineData(0), InlineData(0.6)]
    public void AScreenOfUnrelatedWalksSeldomReportsAPair(double common) =>
        Assert.InRange(
            Rate(200, (random, seed) =>
                ManyStudy
                    .Screen(ManyStudy.Shocks(random, 12, 100, common).Select(steps => Filtered(steps, 1)), seed, 99)
                    .Any()
            ),
            0,
            0.08
        );

    [Theory, InlineData(0), InlineData(0.8)]
    public void AScreenOfIndependentTrendsSeldomReportsAPair(double root) =>
        Assert.InRange(
            Rate(100, (random, seed) => ManyStudy.Screen(OddColumns.Trends(random, 8, 150, root), seed, 99).Any()),
            0,
            0.08
        );

    [Fact]
    public void AScreenFindsATwinBesideOddColumnsOfEveryKind() =>
        Assert.InRange(Rate(30, (random, seed) => OddColumns.Screen(random, seed, 20, "all", 99) is [1, _]), 0.9, 1);

    [Theory, InlineData(0), InlineData(0.6)]
    public void APanelHoldsItsSize(double common) =>
        Assert.InRange(
            Rate(100, (random, seed) =>
                ManyStudy.Relation(ManyStudy.Simulated(random, 6, 40, common, 1), seed)[0] == 1
            ),
            0,
            0.1
        );

    [Fact]
    public void APanelFindsWhatOneSeriesSeldomShows() =>
        Assert.InRange(
            Rate(20, (random, seed) => ManyStudy.Relation(ManyStudy.Simulated(random, 10, 60, 0, 0.8), seed)[0] == 1),
            0.7,
            1
        );

    private static double Rate(int count, Func<RandomStream, long, bool> happens) =>
        ParallelEnumerable.Range(0, count).Count(number => happens(Stream(number), number)) / (double)count;
}
