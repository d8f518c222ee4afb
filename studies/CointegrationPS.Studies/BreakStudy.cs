using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Specification.Stability;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The size of the test for a break, and how well it dates a shift.</summary>
internal static class BreakStudy
{
    public static void Run(Runner runner)
    {
        (int N, double Drift, double Root, int Degree)[] nulls =
        [
            (250, 0, 0.7, 1),
            (250, 1, 0.7, 1),
            (250, 0, 0.9, 1),
            (250, 0, 0.7, 2),
            (73, 1.2, 0.7, 1),
        ];
        foreach ((int n, double drift, double root, int degree) in nulls)
        {
            runner.Row($"break size: N {n}, drift {drift}, AR {root}, degree {degree}", ["rejected"], (random, seed) =>
                [Count(Test(Line(Pair(random, n, drift, root, _ => 0.5)), degree, seed).Reject)]
            );
        }

        runner.Row("break: a shift of 3 s.d., N 250, AR 0.7", ["found", "median error", "covered"], (random, seed) =>
        {
            Sample sample = Line(Pair(random, 250, 0, 0.7, _ => 0.5));
            int row = 50 + random.NextIndex(150);
            for (int t = row; t < sample.Length; t++)
            {
                sample.Y[t] += 3 / Math.Sqrt(1 - (0.7 * 0.7));
            }

            StabilityResult test = Test(sample, 1, seed);
            return
            [
                Count(test.Reject),
                Math.Abs(test.BreakRow - row),
                Count(test.EarliestRow <= row && row <= test.LatestRow),
            ];
        });
    }

    private static StabilityResult Test(Sample sample, int degree, long seed) =>
        StabilityTest.Run(Fit(sample, degree), null, new(Draws, seed, Alpha), Alpha, Work.SingleThreaded);
}
