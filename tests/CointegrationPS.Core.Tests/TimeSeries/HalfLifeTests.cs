using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Monitoring;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using CointegrationPS.Tests.Support;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Statistics;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.TimeSeries;

public class HalfLifeTests
{
    /// <summary>
    /// AR(0.97) plus white noise of a quarter of its variance has the autocorrelations 0.8 * 0.97^h, which are a half
    /// at 15.4 points. Half of a shock is gone after about one.
    /// </summary>
    [Fact, Trait("Kind", Slow)]
    public void QuickNoiseDoesNotHideASlowGap()
    {
        const int Length = 40_000;
        var random = Stream(1);
        var noise = Math.Sqrt(0.25 / (1 - (0.97 * 0.97)));
        double[] errors =
        [
            .. Filtered(Noise(random, Length), 0.97).Zip(Noise(random, Length), (gap, white) => gap + (noise * white)),
        ];
        var sample = Line((Walk(random, Length), errors));
        var fit = Helpers.Fit(sample);
        var found = ErrorCorrectionResult.Of(fit, PlainFit.Of(fit, new(true, 0, 0.05, 1), 0.05, null, One), null, One);
        Close(15.4, found.HalfLife.Value, 0.2);
        Assert.InRange(found.HalfLife.Value, found.HalfLifeLower, found.HalfLifeUpper.Value);
        Close(15.4, ManyStudy.Screen([sample.X, sample.Y], 1, 39).Single().HalfLife.Value, 0.2);
        Close(15.4, Calibration.Of(fit, new(new(), TermChoice.None, 0.05, 19, 1), One).HalfLife.Value, 0.2);
    }

    /// <summary>The bound is 0.93 less three standard errors of 100 series.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(100, 0.9)]
    [InlineData(300, 0.97)]
    public void TheIntervalCoversInAShortSampleToo(int length, double root) =>
        Assert.InRange(
            ParallelEnumerable.Range(0, 100).Average(r => DynamicsStudy.HalfLife(Stream(r), length, [root], 0.2)[0]),
            0.85,
            1
        );

    /// <summary>A grid bootstrap of a short autoregression gives under a third of the truth.</summary>
    [Fact]
    public void AFitThatAbsorbsASlowGapDoesNotHideIt() =>
        Assert.InRange(
            Enumerable.Range(0, 100).Select(r => DynamicsStudy.HalfLife(Stream(r), 150, [0.97], 0.2)[3]).Median(),
            50,
            200
        );

    /// <summary>An AR(1) has the autocorrelations root^h (Hamilton 1994, 3.4.6), interpolated by hand.</summary>
    [Theory]
    [InlineData(0, 0.5)]
    [InlineData(0.6, 1.417)]
    [InlineData(-0.6, 1.417)]
    [InlineData(0.9, 6.592)]
    [InlineData(-0.9, 6.592)]
    public void ALongAutoregressionGetsItsHalfLife(double root, double expected)
    {
        var random = Stream(1);
        var sample = Line((Walk(random, 30_000), Filtered(Noise(random, 30_000), root)));
        Close(expected, HalfLives.Of(Helpers.Fit(sample), 0.05, One).Estimate.Value, 0.07);
    }

    /// <summary>
    /// In 60 points the fit can take up nearly all of a slow gap, and leave residuals that look like noise.
    /// </summary>
    [Fact]
    public void AChanceNegativeAutocorrelationDoesNotRuleOutASlowGap() =>
        Assert.Contains(
            Enumerable
                .Range(0, 40)
                .Select(r => Helpers.Fit(Line((Walk(Stream(r), 60), Noise(Stream(100 + r), 60)))))
                .Where(fit => Persistence.Autocorrelation(fit.Residuals, 1) is < 0 and > -0.1),
            fit => !(HalfLives.Of(fit, 0.05, One).Upper < 2)
        );

    /// <summary>u(t) = 0.9 u(t - 2) + e has the autocorrelation 0.9^6 = 0.53 at lag 12, and none at odd lags.</summary>
    [Fact]
    public void ADeviationThatComesBackIsNotGone()
    {
        var random = Stream(1);
        var errors = Noise(random, 5000);
        new Recursion(0, 0.9).Run(errors);
        Assert.InRange(HalfLives.Of(Helpers.Fit(Line((Walk(random, 5000), errors))), 0.05, One).Estimate.Value, 8, 17);
        Assert.InRange(Persistence.ObservedHalfLife(errors).Value, 8, 17);
    }

    /// <summary>A month has about 21 trading days.</summary>
    [Fact, Trait("Kind", Slow)]
    public void DailyOilPricesAndTheirMonthlyMeansAgree()
    {
        double[] Means(double[] daily) => [.. daily.Chunk(21).Select(month => month.Average())];
        var brent = Load(Shared("real/eia-brent-daily.csv"))[0];
        var wti = Load(Shared("real/eia-wti-daily.csv"))[0];
        var places = new Grid([brent, wti]).Places;
        var (inBrent, inWti) = Grid.CommonRows(places[0], places[1]);
        double[] x = [.. inBrent.Take(8000).Select(row => Math.Log(brent.X[row]))];
        double[] y = [.. inWti.Take(8000).Select(row => Math.Log(wti.X[row]))];
        double HalfLife(Sample sample) => HalfLives.Of(Helpers.Fit(sample), 0.05, One).Estimate.Value;
        Assert.InRange(HalfLife(new(x, y)) / (21 * HalfLife(new(Means(x), Means(y)))), 1.0 / 3, 3);
    }
}
