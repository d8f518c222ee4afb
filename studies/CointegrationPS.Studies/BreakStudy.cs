using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Studies.RealData;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Studies;

/// <summary>The search for regimes on simulated series.</summary>
internal static class BreakStudy
{
    private const int Length = 250;
    private const double Root = 0.7;

    public static void Run(Runner runner)
    {
        (int N, double Drift, double Root, int Degree)[] nulls =
        [
            (Length, 0, Root, 1),
            (Length, 1, Root, 1),
            (Length, 0, 0.9, 1),
            (Length, 0, 0.97, 1),
            (Length, 0, Root, 2),
            (73, 1.2, Root, 1),
        ];
        void Row(string label, Func<RandomStream, Sample> draw, int degree = 1) =>
            runner.Row($"regimes: {label}", RegimeStudy.Columns, (random, seed) =>
                RegimeStudy.Measure(Fit(draw(random), degree), [], seed)
            );
        foreach ((int n, double drift, double root, int degree) in nulls)
        {
            Row(
                $"steady, N {n}, drift {drift}, AR {root}, degree {degree}",
                random => Line(Pair(random, n, drift, root, _ => 0.5)),
                degree
            );
        }

        Row("steady, but the deviations triple", random =>
            WithErrors(random, (error, t) => t < Length / 2 ? error : 3 * error)
        );
        Row("steady, but for a spike", random =>
            WithErrors(random, (error, t) => error + (t is >= 100 and < 103 ? 30 : 0))
        );
        Row("a tight peg floats", random =>
        {
            double[] walk = Walk(random, Length);
            return WithErrors(random, (error, t) => t < Length / 2 ? error / 100 : walk[t] - walk[Length / 2]);
        });
        Row("unrelated walks", random => new(Walk(random, Length), Walk(random, Length)));
        void Claims(string label, Func<RandomStream, Sample> draw) =>
            runner.Row($"regimes: {label}", ["relation", "by the analysis"], (random, seed) =>
            {
                Sample sample = draw(random);
                AnalysisResult result = Verdicts.Reach(sample, Verdicts.Settings([new()], seed));
                return
                [
                    RegimeStudy.Measure(Fit(sample), [], seed)[1],
                    Runner.Count(result.RelationShown || result.Changed),
                ];
            });
        foreach (double root in (double[])[0, 0.5, Root])
        {
            Claims($"unrelated, AR {root} around a shared step", random => SharedStep(random, root));
        }

        Claims("unrelated walks that freeze", random => Frozen(new(Walk(random, Length), Walk(random, Length)), true));
        Claims("unrelated walks that thaw", random => Frozen(new(Walk(random, Length), Walk(random, Length)), false));
        Row("steady, but it freezes", random => Frozen(WithErrors(random, (error, _) => error), true));
        Row("steady, but it thaws", random => Frozen(WithErrors(random, (error, _) => error), false));
        Row("unrelated walks that calm down", RelationStudy.Calming);
        runner.Row("regimes: a shift of 3 s.d.", RegimeStudy.Columns, (random, seed) =>
        {
            int row = 50 + random.NextIndex(150);
            double shift = 3 / Math.Sqrt(1 - (Root * Root));
            return RegimeStudy.Measure(
                Fit(WithErrors(random, (error, t) => error + (t < row ? 0 : shift))),
                [row],
                seed
            );
        });
    }

    /// <summary>Two stationary series that both rise by six standard deviations halfway.</summary>
    public static Sample SharedStep(RandomStream random, double root)
    {
        double step = 6 / Math.Sqrt(1 - (root * root));
        double[] Series() =>
            [.. Filtered(Noise(random, 160), root).Select((value, t) => t < 80 ? value : value + step)];
        return new(Series(), Series());
    }

    /// <summary>Both series stand still in one half.</summary>
    public static Sample Frozen(Sample sample, bool inSecondHalf)
    {
        int half = sample.Length / 2;
        double[] Held(double[] series) =>
            [.. series.Select((value, t) => t > half == inSecondHalf ? series[half] : value)];
        return new(Held(sample.X), Held(sample.Y));
    }

    /// <summary>A line whose errors are altered date by date.</summary>
    public static Sample WithErrors(RandomStream random, Func<double, int, double> altered)
    {
        (double[] x, double[] u) = Pair(random, Length, 0, Root, _ => 0.5);
        return Line((x, [.. u.Select(altered)]));
    }
}
