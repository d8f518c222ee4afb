using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Panels;
using CointegrationPS.Panels.CommonFactors;
using CointegrationPS.Studies.RealData;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>A panel's test of a relation apart from a common I(1) factor.</summary>
internal sealed class FactorStudy(Runner runner, RealSeries real)
{
    private static readonly string[] Columns = ["rejects", "shown", "slope"];

    /// <summary>
    /// x and y each load on one I(1) factor. The error is AR(1) with the root, and x enters with the slope. With
    /// momentum, the changes of everything that is I(1) are AR(1) and have a drift of their own.
    /// </summary>
    public static Sample[] Simulated(
        RandomStream random,
        int count,
        int length,
        double root,
        double slope = 1,
        double momentum = 0
    )
    {
        double[] Integrated()
        {
            double drift = momentum == 0 ? 0 : 0.5 * (1 + random.NextNormals().First);
            return Filtered([.. Filtered(Noise(random, length), momentum).Select(step => step + drift)], 1);
        }

        double[] factor = Integrated();
        Sample Member()
        {
            double[] x = Transplants.Sum(Integrated(), factor, 0.5 + random.NextUniform());
            double[] error = root == 1 ? Integrated() : Filtered(Noise(random, 2 * length), root)[length..];
            return new(x, Transplants.Sum(Transplants.Sum(error, factor, 0.5 + random.NextUniform()), x, slope));
        }

        return [.. Enumerable.Range(0, count).Select(_ => Member())];
    }

    public static double[] Measure(Sample[] series, long seed, int degree = 1)
    {
        Panel panel = new(series);
        CommonFactorResult test = CommonFactorTest.Run(
            panel,
            [Array.ConvertAll(panel.Members, member => Fit(member, degree))],
            new(),
            new(Draws, seed),
            Alpha,
            Work.SingleThreaded
        );
        return [Count(test.Reject), Count(test.ShowsRelation), Count(test.SlopePValue <= Alpha)];
    }

    public void Run()
    {
        foreach ((int count, int length) in ((int, int)[])[(20, 30), (6, 60), (40, 100)])
        {
            void Row(string name, Func<RandomStream, Sample[]> draw, int degree = 1) =>
                runner.Row($"factors: {name}, {count} series of {length}", Columns, (random, seed) =>
                    Measure(draw(random), seed, degree)
                );
            Row("size", random => Simulated(random, count, length, 1));
            Row("size with drift and AR 0.5", random => Simulated(random, count, length, 1, momentum: 0.5));
            Row(
                "size with drift and AR 0.5, quadratic",
                random => Simulated(random, count, length, 1, momentum: 0.5),
                2
            );
            Row("size with drift and AR 0.5, unbalanced", random =>
                [
                    .. Simulated(random, count, length + 10, 1, momentum: 0.5)
                        .Select(member => member.Slice(random.NextIndex(10)..^random.NextIndex(10))),
                ]
            );
            Row("x plays no part", random => Simulated(random, count, length, 0.7, slope: 0));
            Row("x plays no part, with drift and AR 0.5", random =>
                Simulated(random, count, length, 1, slope: 0, momentum: 0.5)
            );
            Row("power at AR 0.7", random => Simulated(random, count, length, 0.7));
        }

        Transplants transplants = new(real);
        foreach (string kind in Transplants.SixKinds.Append("yearly"))
        {
            Sample Member(RandomStream random)
            {
                Sample whole = transplants.Draw(kind, "none", random);
                return whole.Slice(..Math.Min(whole.Length, 240));
            }

            runner.Row($"factors: 15 unrelated transplants {kind}", Columns, (random, seed) =>
                Measure([.. Enumerable.Range(0, 15).Select(_ => Member(random))], seed)
            );
        }
    }
}
