using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Specification;
using CointegrationPS.Tests.Support;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Specification;

/// <summary>
/// The bootstraps hold their level where the textbook's tests do not. Of 100 series with a true null, a test at 5%
/// rejects more than 11 with a chance of 0.004 (binomial).
/// </summary>
public class PlainCallTests
{
    private const int MostFalse = 11;

    [Fact]
    public void MovingAverageErrorsAreNoWrongForm()
    {
        var tests = Each(random =>
        {
            var (x, shocks) = (Walk(random, 200), Noise(random, 201));
            var fit = Helpers.Fit(
                new Sample(x, [.. x.Select((level, t) => level + shocks[t + 1] + (0.8 * shocks[t]))])
            );
            return new Portmanteau(fit, 1, false, One).ByBootstrap(12, 0.05, 39, 1);
        });
        Assert.InRange(tests.Count(test => test.ChiSquarePValue <= 0.05), 80, 100);
        Assert.InRange(tests.Count(test => test.Reject), 0, MostFalse);
    }

    [Theory]
    [InlineData(1.5, 0.5, 1)]
    [InlineData(0, 0, 3)]
    public void AWalkWhoseDriftOrVarianceFallsKeepsItsUnitRoot(double firstDrift, double lastDrift, double firstSpread)
    {
        var walks = Each(random => new Sample(
            Filtered(
                [.. Noise(random, 150).Select((e, t) => t < 75 ? firstDrift + (firstSpread * e) : lastDrift + e)],
                1
            ),
            []
        ));
        Assert.InRange(
            walks.Count(x => DickeyFuller.TestX(x, Trend.Constant, null, 0.05, One).Reject),
            MostFalse + 1,
            100
        );
        Assert.InRange(walks.Index().Count(walk => UnitRoot(walk.Item, walk.Index).Reject), 0, MostFalse);
    }

    [Theory]
    [InlineData(0, "Constant")]
    [InlineData(0.5, "Linear")]
    public void AStationarySeriesIsRecognisedWithOrWithoutATrend(double slope, string trend)
    {
        var x = new Sample([.. Filtered(Noise(Stream(0), 400), 0.8).Select((u, t) => u + (slope * t))], []);
        var test = UnitRoot(x, 1);
        Assert.Equal((true, trend), (test.Reject, test.Trend));
        Assert.Equal(DickeyFuller.TestX(x, Enum.Parse<Trend>(trend), test.Lag, 0.05, One).Statistic, test.Statistic);
    }

    [Fact]
    public void TheCriticalValueOfAUnitRootAgreesWithItsPValue() =>
        Assert.All(Each(random => UnitRoot(new Sample(Filtered(Noise(random, 60), 0.7), []), 1)), test =>
            Assert.Equal(test.Reject, test.Statistic < test.CriticalValue)
        );

    private static UnitRootResult UnitRoot(Sample x, long seed) =>
        new UnitRootBootstrap(x, null, null, One).Test(new(39, seed), 0.05);

    private static T[] Each<T>(Func<RandomStream, T> make) =>
        [.. Enumerable.Range(0, 100).Select(r => make(Stream(r)))];
}
