using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The monitor's false alarms, and its delay beside that of Wagner and Wied's detector.</summary>
internal static class MonitorStudy
{
    private const int History = 250;
    private const int Horizon = 250;
    private const int Length = History + Horizon;
    private const int FirstChanged = 49;
    private const double Root = 0.7;

    private static readonly double Spread = 1 / Math.Sqrt(1 - (Root * Root));

    public static void Run(Runner runner)
    {
        FalseAlarms(runner, "a line", random => Line(Stable(random)));
        FalseAlarms(runner, "drift", random => Line(Stable(random, drift: 1)));
        FalseAlarms(runner, "a quadratic", random => Line(Stable(random), s => s * s), degree: 2);
        FalseAlarms(runner, "a quadratic, drift", random => Line(Stable(random, drift: 1), s => s * s), degree: 2);
        FalseAlarms(runner, "a control", WithControl);
        FalseAlarms(runner, "AR 0.9", random => Line(Pair(random, Length, 0, 0.9, _ => 0.5)));
        FalseAlarms(runner, "GARCH", random => WithInnovations(random, Garch(random)));
        FalseAlarms(runner, "t(4)", random => WithInnovations(random, StudentT(random)));
        FalseAlarms(runner, "100 points of history", random => Line(Pair(random, 100 + Horizon, 0, Root, _ => 0.5)));

        Change(runner, "a walk joins", (random, _) => Walk(random, Horizon - FirstChanged));
        Change(runner, "a shift of 3 s.d.", (_, x) => Array.ConvertAll(x, _ => 3 * Spread));
        Change(runner, "a drift of 10 s.d.", (_, x) => [.. x.Select((_, t) => 10 * Spread * (t + 1) / x.Length)]);
        Change(runner, "the slope grows by 20%", (_, x) => Array.ConvertAll(x, value => 0.2 * (value - x[0])));
    }

    private static (double[] X, double[] U) Stable(RandomStream random, double drift = 0) =>
        Pair(random, Length, drift, Root, _ => 0.5);

    private static Sample WithControl(RandomStream random)
    {
        (Sample line, double[] control) = (Line(Stable(random)), Walk(random, Length));
        return new Sample(line.X, [.. line.Y.Zip(control, (y, z) => y + z)]) { Controls = [new("Z", control)] };
    }

    private static Sample WithInnovations(RandomStream random, double[] own)
    {
        double[] shocks = Noise(random, Length);
        double[] innovations = [.. own.Zip(shocks, (e, shock) => (0.5 * shock) + (Math.Sqrt(0.75) * e))];
        return Line((Filtered(Filtered(shocks, 0.3), 1), Filtered(innovations, Root)));
    }

    private static double[] Garch(RandomStream random)
    {
        double[] values = Noise(random, Length);
        double variance = 1;
        for (int t = 0; t < Length; t++)
        {
            values[t] *= Math.Sqrt(variance);
            variance = 0.05 + (0.1 * values[t] * values[t]) + (0.85 * variance);
        }

        return values;
    }

    private static double[] StudentT(RandomStream random) =>
        Array.ConvertAll(Noise(random, Length), z => z / Math.Sqrt(Vectors.SumOfSquares(Noise(random, 4)) / 2));

    private static void FalseAlarms(Runner runner, string label, Func<RandomStream, Sample> draw, int degree = 1) =>
        runner.Row($"false alarms: {label}", ["monitor", "Wagner-Wied"], (random, _) =>
        {
            Sample all = draw(random);
            bool hasTable = degree == 1 && all.Controls.Length == 0 && all.Length == Length;
            return [Count(Alarm(all, degree) >= 0), hasTable ? Count(RivalAlarm(all) >= 0) : double.NaN];
        });

    /// <summary>The change gets the values of x from its start, and gives what joins y there.</summary>
    private static void Change(Runner runner, string label, Func<RandomStream, double[], double[]> change) =>
        runner.Row($"change: {label}", ["found", "median delay", "Wagner-Wied found", "median delay"], (random, _) =>
        {
            Sample all = Line(Stable(random));
            Vectors.AddScaled(
                all.Y.AsSpan(History + FirstChanged),
                1,
                change(random, all.X[(History + FirstChanged)..])
            );
            static double[] Outcome(int alarm) =>
                [Count(alarm >= 0), alarm >= FirstChanged ? alarm - FirstChanged + 1 : double.NaN];
            return [.. Outcome(Alarm(all, 1)), .. Outcome(RivalAlarm(all))];
        });

    private static int RivalAlarm(Sample all) =>
        Array.FindIndex(WagnerWied.Path(all, History), value => value > WagnerWied.ThresholdForHalf);

    public static Track Follow(Sample all, int degree, AlarmLevel level) =>
        new(Fit(all.Slice(..level.History), degree), all, level, Track.UsualLimit, Work.SingleThreaded);

    /// <summary>The place of the alarm among the new points, or -1.</summary>
    private static int Alarm(Sample all, int degree) =>
        Follow(all, degree, new(all.Length - Horizon, Horizon, Alpha)).AlarmRow - (all.Length - Horizon) ?? -1;
}
