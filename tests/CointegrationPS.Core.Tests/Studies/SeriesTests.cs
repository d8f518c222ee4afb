using CointegrationPS.Numerics;
using CointegrationPS.Simulation;
using CointegrationPS.TimeSeries;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Tests.Studies;

public class SeriesTests
{
    /// <summary>
    /// From the published definitions of SplitMix64 and xoshiro256**, evaluated with Python's integers.
    /// </summary>
    [Fact]
    public void TheRandomStreamNeverChanges()
    {
        var random = new RandomStream(42, StreamPurpose.Series, 7);
        Assert.Equal(
            [10352220465640321467UL, 11200215260291961119UL, 2741622541953092912UL],
            new[] { random.NextBits(), random.NextBits(), random.NextBits() }
        );
    }

    [Theory]
    [InlineData(300, 0.4, 0)]
    [InlineData(3000, 0.4, 0)]
    [InlineData(3000, 1.3, 0.2)]
    public void ShocksAreTheBinomialFilterOfTheInnovations(int length, double d, double lambda)
    {
        // With r = 1 and white errors, the errors are the innovations themselves.
        var (sample, shocks, innovations) = new SeriesGenerator(
            new(length, new(d, lambda), new(), 1, 0, Drift: 0.5),
            One
        ).Generate(3, 1, One);
        double Weight(int k) =>
            Math.Exp(
                SpecialFunctions.GammaLn(k + d)
                    - SpecialFunctions.GammaLn(d)
                    - SpecialFunctions.GammaLn(k + 1)
                    - (lambda * k)
            );
        Assert.All(new[] { 0, 1, 17, length - 1 }, t =>
            Close(Enumerable.Range(0, t + 1).Sum(k => Weight(k) * innovations[t - k]), shocks[t], 1e-9)
        );
        Close(shocks.Sum() + (0.5 * length), sample.X[^1], 1e-10);
        Close(sample.X[9] + (0.2 * innovations[9]), sample.Y[9], 1e-14);
    }

    [Theory]
    [InlineData(Innovation.Normal, 0)]
    [InlineData(Innovation.Normal, 2)]
    [InlineData(Innovation.StudentT, 0)]
    [InlineData(Innovation.Garch, 0)]
    [InlineData(Innovation.Break, 0)]
    public void InnovationsHaveUnitVarianceAndTheGivenCorrelation(Innovation innovation, int lag)
    {
        var (_, shocks, errors) = new SeriesGenerator(
            Design(200_000, 0) with
            {
                Correlation = -0.6,
                ErrorAR = 0,
                Innovation = innovation,
                CorrelationLag = lag,
            },
            One
        ).Generate(1, 1, One);
        Close(
            [1, 1, -0.6],
            [shocks.Variance(), errors.Variance(), Correlation.Pearson(shocks[..^lag], errors[lag..])],
            0.05
        );
    }

    [Theory]
    [InlineData(0, 20)]
    [InlineData(3, 2)]
    [InlineData(3, 101)]
    [InlineData(19, 101)]
    public void TheRecursionUndoesTheFilter(int order, int length)
    {
        var coefficients = Enumerable.Range(1, order).Select(lag => Math.Sin(lag) / (2 * lag)).ToArray();
        var series = Simulate(Design(length)).X;
        var restored = Autoregression.Filter(series, coefficients);
        new Recursion(coefficients).Run(restored);
        Close(series, restored, 0, 1e-12);
    }

    [Fact]
    public void ErrorsFollowTheArmaRecursion()
    {
        double[] Errors(double ar, double ma) =>
            new SeriesGenerator(Design(20) with { ErrorAR = ar, ErrorMA = ma }, One).Generate(1, 1, One).Errors;
        var (white, arma) = (Errors(0, 0), Errors(0.3, 0.8));
        Close((0.3 * arma[9]) + white[10] + (0.8 * white[9]), arma[10], 1e-13);
    }
}
