using CointegrationPS.Analysis;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>
/// The adaptive test beside the SNU bootstrap, where errors are persistent or change their behaviour; and the
/// tests of a unit root.
/// </summary>
internal static class FormStudy
{
    private static readonly TestSettings Settings = new() { Draws = Draws };

    private static readonly (int N, double Drift, double Root, double R, double Size)[] Grid =
    [
        (73, 1.2, 0.8, 0.5, 2),
        (73, 1.2, 0.9, 0.9, 2.5),
        (73, 1.2, 1, 0.5, 4),
        (73, 0, 0.9, 0.5, 1),
        (200, 0, 0.95, 0.5, 0.9),
        (200, 0, 0.3, 0.9, 0.25),
    ];

    /// <summary>Each in the standardised x, with the factor by which it is scaled where x drifts.</summary>
    private static readonly (string Name, Func<double, double> Shape, double WithDrift)[] Shapes =
    [
        ("size", _ => 0, 1),
        ("square", s => s * s, 1),
        ("kink", s => 2 * Math.Abs(s - 0.5), 1),
        ("step", s => 1.5 * Math.Tanh(4 * s), 0.8),
        ("wave", s => Math.Sin(5 * s), 0.8),
        ("bump", s => 3 * Math.Exp(-25 * s * s), 0.8),
    ];

    public static void Run(Runner runner)
    {
        foreach ((int n, double drift, double root, double r, double size) in Grid)
        {
            foreach ((string name, Func<double, double> shape, double withDrift) in Shapes)
            {
                double scale = size * (drift > 0 ? withDrift : 1);
                Compare(runner, $"form {name}: N {n}, drift {drift}, AR {root}, r {r}", random =>
                    Line(Pair(random, n, drift, root, _ => r), s => scale * shape(s))
                );
            }
        }

        foreach ((string name, Func<double, double> shape, _) in Shapes)
        {
            LongRun(runner, $"{name}, y adjusts", random => Line(Pair(random, 200, 0, 0.6, _ => 0.5), shape));
            LongRun(runner, $"{name}, AR 0.95", random =>
                Line(Pair(random, 200, 0, 0.95, _ => 0.5), s => 0.9 * shape(s))
            );
            LongRun(runner, $"{name}, x adjusts", random => Bent(ErrorCorrecting(random, 200, 0, 0.4, 0.5), shape));
        }

        Compare(runner, "form size: prices, N 250, AR 0.8", random => Prices(random, 250, 0.03, 0.8));
        LongRun(runner, "r from 0.5 to -0.5", random => Line(Pair(random, 100, 1, 0.9, t => t < 50 ? 0.5 : -0.5)));
        LongRun(runner, "errors grow with x", random =>
            Line(Pair(random, 150, 0, 0.8, _ => 0.5, s => Math.Exp(s / 2)))
        );
        Array.ForEach([150, 500], n => UnitRoots(runner, n));
    }

    /// <summary>The first five series have a unit root, and the others none.</summary>
    private static void UnitRoots(Runner runner, int n)
    {
        double[] Steps(RandomStream random, Func<double, double, double> step) =>
            Filtered([.. Noise(random, n).Select((shock, t) => step(shock, t / (double)n))], 1);
        void Row(string name, Func<RandomStream, double[]> draw) =>
            runner.Row($"unit root: {name}, N {n}", ["bootstrap", "ADF"], (random, seed) =>
            {
                (Sample x, Work work) = (new(draw(random), []), Work.SingleThreaded);
                return
                [
                    Count(new UnitRootBootstrap(x, null, null, work).Test(new(Draws, seed), Alpha).Reject),
                    Count(DickeyFuller.TestX(x, Trend.Constant, null, Alpha, work).Reject),
                ];
            });
        Row("a walk", random => Walk(random, n));
        Row("drift slows", random => Steps(random, (shock, share) => shock + (share < 0.5 ? 1.5 : 0.5)));
        Row("drift slows gradually", random => Steps(random, (shock, share) => shock + 1.5 - share));
        Row("variance falls", random => Steps(random, (shock, share) => shock * (share < 0.5 ? 3 : 1)));
        Row("noise on a walk", random => [.. Walk(random, n).Zip(Noise(random, n), (x, noise) => x + (5 * noise))]);
        Row("AR 0.5 on a trend", random => [.. Filtered(Noise(random, n), 0.5).Select((u, t) => u + (0.5 * t))]);
        Row("AR 0.8", random => Filtered(Noise(random, n), 0.8));
        Row("white noise", random => Noise(random, n));
    }

    private static void Compare(Runner runner, string label, Func<RandomStream, Sample> draw) =>
        runner.Row(label, ["adaptive", "SNU"], (random, seed) =>
        {
            ModelFit fit = Fit(draw(random));
            double adaptive = new AdaptiveTest(Settings).Decide(fit, null, seed, Alpha, Work.SingleThreaded).PValue;
            return [Count(adaptive <= Alpha), Count(SnuPValue(fit, seed) <= Alpha)];
        });

    private static Sample Bent(Sample line, Func<double, double> shape) =>
        Line((line.X, [.. line.Y.Zip(line.X, (y, x) => y - x)]), shape);

    private static void LongRun(Runner runner, string label, Func<RandomStream, Sample> draw) =>
        runner.Row($"form in the long run: {label}", ["with ShortRunOnly", "adaptive", "analysis"], (random, seed) =>
        {
            ModelFit fit = Fit(draw(random));
            AdaptiveResult form = (AdaptiveResult)
                new AdaptiveTest(Settings).Run(fit, null, seed, Alpha, Work.SingleThreaded);
            ModelAnalysis candidate = new(fit, new(true, 0, Alpha, seed), Verdicts.Settings([new()], seed))
            {
                Form = form,
                LongRunPValue = new LongRunCheck(fit, Work.SingleThreaded).NextPowerPValue(),
            };
            return [Count(form.Reject || form.ShortRunOnly), Count(form.Reject), Count(candidate.FormRejected)];
        });

    private static double SnuPValue(ModelFit fit, long seed)
    {
        Work work = Work.SingleThreaded;
        SnuStatistic snu = new();
        ObservedStatistics observed = new(
            fit,
            new BandwidthChoice().Resolve(fit.Net, BandwidthRule.Spread, work),
            work
        );
        double pivot = observed.ForBootstrap(snu);
        Func<double[], bool>? stop = EarlyStop.For(new(Draws, seed, Alpha), [pivot], _ => snu.IsTwoSided);
        return SieveBootstrap.Run(fit, observed.Bandwidth, [snu], Draws, seed, work, stop).References[0].PValue(pivot);
    }
}
