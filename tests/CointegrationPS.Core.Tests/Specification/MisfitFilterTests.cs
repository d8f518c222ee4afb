using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Simulation;
using CointegrationPS.Tests.Support;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Tests.Specification;

/// <summary>
/// Expected values come from the recipe in docs/methods.md, computed with MathNet's QR in the basis of truncated lines.
/// </summary>
public class MisfitFilterTests
{
    [Theory, ClassData(typeof(Seeds))]
    public void TheChosenSplineIsThatOfTheRecipe(int seed)
    {
        var departure = Enum.GetValues<Departure>()[seed % 6];
        var sample = Simulate(
            Design(60 + (15 * seed)) with
            {
                Departure = departure,
                Correlation = seed < 12 ? 0.5 : 0.95,
            },
            seed + 1
        );
        var (x, u) = (sample.X, Fit(sample).Residuals);
        var xi = x.Zip(x[1..], (before, after) => after - before).ToArray();

        var expected = Enumerable
            .Range(0, 6)
            .Select(power => (1 << power) - 1)
            .Where(knots => 8 * knots <= x.Length)
            .Select(knots => (Knots: knots, Errors: SplineResiduals(x, u, knots)))
            .MinBy(spline =>
                (
                    (x.Length - 1)
                    * Math.Log(Plain.Residuals(spline.Errors[1..], spline.Errors[..^1], xi).Sum(e => e * e))
                ) + ((spline.Knots == 0 ? 0 : spline.Knots + 1) * Math.Log(x.Length))
            );

        var actual = MisfitFilter.Apply(x, u, xi, One);
        Assert.Equal(expected.Knots, actual.Knots);
        Close(expected.Errors, actual.Errors, 0, 1e-8);
    }

    [Fact]
    public void TiedValuesOfXShareAKnot()
    {
        var x = Enumerable.Range(0, 90).Select(t => (double)(t * t % 7 % 3)).ToArray();
        var y = x.Select((value, t) => Math.Sin(t) + (value * value)).ToArray();
        var spline = new LinearSpline(x, [.. x.Order()], 7);

        // A knot at each of the three values leaves the deviations from their means.
        var means = x.Zip(y)
            .GroupBy(point => point.First)
            .ToDictionary(group => group.Key, group => group.Average(point => point.Second));
        Assert.Equal(1, spline.Knots);
        Close([.. y.Select((value, t) => value - means[x[t]])], spline.Residuals(y), 0, 1e-12);
    }

    private static double[] SplineResiduals(double[] x, double[] u, int knots) =>
        Plain.Residuals(
            u,
            [
                [.. x.Select(_ => 1.0)],
                x,
                .. Enumerable
                    .Range(1, knots)
                    .Select(k => x.QuantileCustom(k / (knots + 1.0), QuantileDefinition.R7))
                    .Select(knot => x.Select(value => Math.Max(0, value - knot)).ToArray()),
            ]
        );
}
