using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Panels;
using CointegrationPS.Panels.CommonFactors;
using CointegrationPS.Regression;
using CointegrationPS.Studies.RealData;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>A panel's test of a relation apart from a common I(1) factor.</summary>
internal sealed class FactorStudy(Runner runner, RealSeries real)
{
    private static readonly string[] Columns = ["shown", "slope"];

    private static readonly string[] Covered = ["mean group", "common effects", "pooled", "width", "width", "width"];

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
        CommonFactorResult test = Estimates(series, new(Draws, seed), degree).Pooled;
        return [Count(test.Reject), Count(test.HasSlope)];
    }

    /// <summary>Whether the intervals of the mean group, common effects and pooled slope hold the true 1.</summary>
    public static double[] Coverage(Sample[] series, long seed)
    {
        (ModelFit[] fits, CommonEffects common, CommonFactorResult pooled) = Estimates(series, new(1, seed), 1);
        OwnEstimate[] own = Array.ConvertAll(fits, fit => OwnEstimate.Of(fit, Work.SingleThreaded));
        (TermEstimate plain, TermEstimate beside) = (
            MeanGroup.Of(own, ["b1"], MeanGroup.PlainBias, Alpha).Terms[0],
            common.Estimates!.Terms[1]
        );
        (double? Lower, double? Upper)[] intervals =
        [
            (plain.Lower, plain.Upper),
            (beside.Lower, beside.Upper),
            (pooled.SlopeLower, pooled.SlopeUpper),
        ];
        return
        [
            .. intervals.Select(limits => Count(limits.Lower <= 1 && limits.Upper >= 1)),
            .. intervals.Select(limits => (limits.Upper - limits.Lower)!.Value),
        ];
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

        foreach (
            (int count, int length, double root, double common) in ((int, int, double, double)[])
                [(20, 40, 0.6, 0), (20, 40, 0.6, 0.6), (60, 40, 0.6, 0), (20, 25, 0.6, 0), (20, 40, 0.8, 0)]
        )
        {
            runner.Row($"slopes: {count} series of {length}, AR {root}, common {common}", Covered, (random, seed) =>
                Coverage(ManyStudy.Simulated(random, count, length, common, root, 0.7), seed)
            );
        }

        ManyStudy many = new(runner, real);
        foreach (string kind in Transplants.SixKinds)
        {
            runner.Row($"factors: 15 unrelated transplants {kind}", Columns, (random, seed) =>
                Measure(many.RealPanel(kind, "none", 240, random), seed)
            );
            foreach (string truth in (string[])["line", "swapped"])
            {
                runner.Row($"slopes: 15 transplants {truth} {kind}", Covered, (random, seed) =>
                    Coverage(many.RealPanel(kind, truth, 240, random), seed)
                );
            }
        }
    }

    private static (ModelFit[] Fits, CommonEffects Common, CommonFactorResult Pooled) Estimates(
        Sample[] series,
        DrawPlan plan,
        int degree
    )
    {
        (Panel panel, Work one) = (new(series), Work.SingleThreaded);
        ModelFit[] fits = Array.ConvertAll(panel.Members, member => Fit(member, degree));
        CommonEffects common = new(panel, fits, Alpha, one);
        return (fits, common, CommonFactorTest.Run(panel, [common], new(), plan, Alpha, one));
    }
}
