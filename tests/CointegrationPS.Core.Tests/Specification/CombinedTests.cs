using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Studies;
using MathNet.Numerics;
using MathNet.Numerics.LinearRegression;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Tests.Specification;

/// <summary>A size is bounded by 0.05 plus or minus three standard errors of 400 series.</summary>
public class CombinedTests
{
    private const int Series = 400;

    /// <summary>
    /// The bound is 0.05 plus three standard errors of 600 series. Draws without the drift gave 0.14.
    /// </summary>
    [Fact, Trait("Kind", Slow)]
    public void TwoUnrelatedWalksWithDriftAreSeldomRelated()
    {
        var shown = ParallelEnumerable
            .Range(0, 600)
            .Count(r =>
            {
                var random = Stream(r);
                return RelationStudy.IsShown(
                    Designs.Fit(new(Designs.Walk(random, 150, 0.5), Designs.Walk(random, 150, 0.5))),
                    r
                );
            });
        Assert.InRange(shown / 600.0, 0.01, 0.077);
    }

    /// <summary>The same bound. Draws that left out the last step of x, as BIC mostly does here, gave 0.10.</summary>
    [Fact, Trait("Kind", Slow)]
    public void ADriftingXWithMomentumIsSeldomRelatedToAWalk()
    {
        var shown = ParallelEnumerable
            .Range(0, 600)
            .Count(r =>
                RelationStudy.IsShown(Designs.Fit(Designs.Line(Designs.Pair(Stream(r), 200, 1.2, 1, _ => 0.5)), 3), r)
            );
        Assert.InRange(shown / 600.0, 0.01, 0.077);
    }

    /// <summary>
    /// The same bound. Noise hid the drift of x from a check by the variance of single steps, which gave 0.5.
    /// </summary>
    [Fact, Trait("Kind", Slow)]
    public void NoiseDoesNotHideTheDriftOfX()
    {
        var shown = ParallelEnumerable
            .Range(0, 600)
            .Count(r =>
            {
                var random = Stream(r);
                double[] x =
                [
                    .. Designs
                        .Walk(random, 100, 0.5)
                        .Zip(Designs.Noise(random, 100), (walk, noise) => walk + (2 * noise)),
                ];
                return RelationStudy.IsShown(Designs.Fit(new(x, Designs.Walk(random, 100, 0.5))), r);
            });
        Assert.InRange(shown / 600.0, 0.01, 0.077);
    }

    [Fact]
    public void SeasonsOfXThatTheModelHasChangeNothing()
    {
        var random = Stream(1);
        var (x, y) = (Designs.Walk(random, 100, 0.5), Designs.Walk(random, 100, 0.5));
        double PValue(double size) =>
            new CombinedTest(
                new(
                    new([.. x.Select((value, t) => value + (size * (t % 4)))], y),
                    new(new PolynomialModel(1), new() { Seasonal = true, Period = 4 }),
                    One
                )
            )
                .Draw(new(999, 1), One)
                .PValue;
        Assert.Equal(PValue(0), PValue(30), 0.005);
    }

    /// <summary>Against the regressions written out and solved by MathNet.</summary>
    [Fact]
    public void TheStatisticsAreThoseOfTheDocs()
    {
        var fit = Designs.Fit(Line(Pair(Stream(1), 90, 0.2, 0.8, _ => 0.5)));
        var (u, world) = (fit.Residuals, new FixedRegressorWorld(fit));
        var (w, rows) = (world.Weights, Enumerable.Range(0, 89).ToArray());
        double Correction(double[] given)
        {
            double[][] design = [.. rows.Select(t => new[] { w[t], w[t] * (given[t + 1] - given[t]) })];
            double[] Rest(Func<int, double> value)
            {
                var b = MultipleRegression.QR(design, [.. rows.Select(t => w[t] * value(t))]);
                return [.. rows.Select(t => (w[t] * value(t)) - (b[0] * design[t][0]) - (b[1] * design[t][1]))];
            }

            return Distance.Cosine(Rest(t => u[t]), Rest(t => u[t + 1] - u[t])) - 1;
        }

        var speed = Math.Sqrt(u.Zip(u[3..], (a, b) => (b - a) * (b - a)).Sum() / u.Sum(a => a * a));
        Close(
            [speed, Correction(fit.Sample.X), Correction(fit.Sample.Y)],
            new CombinedStatistics(world, ..).Measure(u),
            1e-9
        );
    }

    [Fact]
    public void NeitherUnitsNorThreadsNorTheModelsOwnTermsMatter()
    {
        var sample = Line(Pair(Stream(2), 120, 0, 0.95, _ => 0.5));
        Sample other = new(
            [.. sample.X.Select(x => 1e6 + (1e3 * x))],
            [.. sample.Y.Select((y, t) => (y / 50) + (0.3 * t) + (t % 4))]
        );
        TermChoice terms = new()
        {
            Trend = true,
            Seasonal = true,
            Period = 4,
        };
        var first = new CombinedTest(Support.Helpers.Fit(sample, terms, 2)).Draw(new(99, 1), One);
        var second = new CombinedTest(Support.Helpers.Fit(other, terms, 2)).Draw(new(99, 1), Two);
        Close([first.Observed, .. first.Drawn], [second.Observed, .. second.Drawn], 0, 1e-6);
    }

    [Theory, Trait("Kind", Slow)]
    [InlineData("variance")]
    [InlineData("moving average")]
    [InlineData("y follows")]
    [InlineData("x follows")]
    public void ItHoldsItsLevel(string design) =>
        Assert.InRange(
            Rate(random =>
                design switch
                {
                    "variance" => RelationStudy.Calming(random),
                    "moving average" => RelationStudy.MovingAverage(random),
                    _ => RelationStudy.Following(random, design == "y follows"),
                }
            ),
            0.017,
            0.083
        );

    /// <summary>Engle and Granger's test finds 0.64 and 0.62 of these.</summary>
    [Theory, Trait("Kind", Slow)]
    [InlineData(0.1, 0)]
    [InlineData(0, 0.1)]
    public void ItFindsARelationWhicheverSideAdjusts(double ofY, double ofX) =>
        Assert.InRange(Rate(random => ErrorCorrecting(random, 200, ofY, ofX, 0.5)), 0.7, 1);

    private static double Rate(Func<RandomStream, Sample> draw) =>
        ParallelEnumerable.Range(0, Series).Count(r => RelationStudy.IsShown(Designs.Fit(draw(Stream(r))), r))
        / (double)Series;
}
