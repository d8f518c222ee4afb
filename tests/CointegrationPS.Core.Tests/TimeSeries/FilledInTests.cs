using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Tests.Support;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.TimeSeries;

/// <summary>One of three walks is kept only every so many points, and filled in between them.</summary>
public class FilledInTests
{
    private const int Length = 241;

    [Theory]
    [InlineData(0, 4, true)]
    [InlineData(1, 2, true)]
    [InlineData(2, 12, true)]
    [InlineData(0, 2, false)]
    [InlineData(1, 3, false)]
    [InlineData(2, 12, false)]
    public void ASeriesThatWasFilledInHasNoShortRun(int place, int period, bool isStraight)
    {
        double[][] walks = [.. Enumerable.Range(1, 3).Select(seed => Walk(Stream(seed), Length))];
        var own = walks[place];
        double Filled(int t) =>
            isStraight && t % period > 0
                ? double.Lerp(own[t - (t % period)], own[t - (t % period) + period], t % period / (double)period)
                : own[t - (t % period)];
        walks[place] = [.. Enumerable.Range(0, Length).Select(t => Math.Round(Filled(t), 3))];
        var fit = Helpers.Fit(new Sample(walks[0], walks[1]) { Controls = [new("z", walks[2])] });

        var result = ErrorCorrectionResult.Of(fit, PlainFit.Of(fit, new(true, 0, 0.05, 1), 0.05, null, One), 2, One);
        Assert.Equal((0, 0), (result.ShortRun.Count, result.Causality.Count));
        var reason = $"{(isStraight ? "a straight line" : "constant")} within each {period} points";
        Assert.Single(result.Notes, note => note.Contains(reason));
        Assert.Contains(reason, Assert.Throws<CointegrationException>(() => ShortRunSlope.Of(fit, 0.05, One)).Message);
    }

    /// <summary>Prices on a coarse tick, and a rate that is set now and then, also stand still.</summary>
    [Fact]
    public void IrregularPausesAreNoFilling() => Assert.All(Enumerable.Range(0, 100), seed =>
        {
            var random = Stream(seed);
            double[] ticks = [.. Walk(random, Length).Select(level => Math.Round(level / 2))];
            var rate = Filtered([.. Noise(random, Length).Select(step => Math.Abs(step) > 1.5 ? step : 0)], 1);
            Assert.Null(FilledIn.Objection(new Sample(ticks, rate)));
        });
}
