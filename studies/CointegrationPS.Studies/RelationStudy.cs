using CointegrationPS.Analysis;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Studies.RealData;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The test of a relation beside Engle and Granger's, and the outcome of an analysis.</summary>
internal static class RelationStudy
{
    private const int Length = 150;

    private static readonly ModelChoice[] Three = [new(), new(ModelKind.Quadratic), new(ModelKind.Cubic)];

    /// <summary>What makes a series' steps large, and so can hide its drift.</summary>
    private static readonly (string Name, Func<RandomStream, double[]> Draw)[] Disguises =
    [
        ("noise of two steps", random => [.. Noise(random, 100).Select(value => 2 * value)]),
        ("seasons", _ => [.. Enumerable.Range(0, 100).Select(t => 4.0 * ((t % 4) - 1.5))]),
        ("a fall of 15 steps", _ => [.. Enumerable.Range(0, 100).Select(t => t < 50 ? 0.0 : -15)]),
    ];

    /// <summary>Unrelated series that easily pass for related.</summary>
    public static Dictionary<string, Func<RandomStream, int, Sample>> Worlds { get; } =
        new()
        {
            ["a sudden slowdown"] = (random, n) => new(Slowing(random, n, Sudden), Slowing(random, n, Sudden)),
            ["a gradual slowdown"] = (random, n) =>
                new(Slowing(random, n, share => 1.5 - share), Slowing(random, n, share => 1.5 - share)),
            ["a walk beneath noise"] = (random, n) =>
                Line((Walk(random, n), Transplants.Sum(Walk(random, n), Noise(random, n), 5))),
            ["strong seasons"] = (random, n) => Seasonal(new(Walk(random, n, 0.5), Walk(random, n, 0.5)), 3),
            ["faint seasons"] = (random, n) => Seasonal(new(Walk(random, n, 0.5), Walk(random, n, 0.5)), 0.25),
        };

    public static string[] Tests { get; } = ["combined", "Engle-Granger"];

    public static double[] Rejections(ModelFit fit, long seed) => [Count(IsShown(fit, seed)), ByEngleGranger(fit)];

    public static bool IsShown(ModelFit fit, long seed) =>
        new RelationInquiry(new(null, Alpha), seed, Work.SingleThreaded).Of(WithSeasons(fit)).IsShown;

    /// <summary>The model of a plain call.</summary>
    public static ModelFit WithSeasons(ModelFit fit) =>
        new(
            fit.Sample,
            fit.Model with
            {
                Terms = SeasonalPattern.Joined(fit.Sample, fit.Model.Terms, Work.SingleThreaded),
            },
            Work.SingleThreaded
        );

    /// <summary>NaN for a model that its table does not cover.</summary>
    public static double ByEngleGranger(ModelFit fit) =>
        TableTest.Uncovered(fit) is null
            ? Count(new EngleGrangerTest().Run(fit, new(Alpha), Work.SingleThreaded).Reject)
            : double.NaN;

    public static void Run(Runner runner)
    {
        Unrelated(runner, "the steps' deviation falls to a third", Calming);
        Unrelated(runner, "both walks drift", random => new(Walk(random, Length, 0.5), Walk(random, Length, 0.5)));
        foreach ((double ofX, double ofY) in ((double, double)[])[(0.2, 0.2), (1.2, 0.3), (1.2, 1.2)])
        {
            foreach (int n in (int[])[60, 200])
            {
                Unrelated(runner, $"drifts of {ofX} in x and {ofY} in y, N {n}", random =>
                    new(Walk(random, n, ofX), Walk(random, n, ofY))
                );
            }
        }

        foreach ((string name, Func<RandomStream, double[]> disguise) in Disguises)
        {
            double[] Hidden(RandomStream random) => Transplants.Sum(Walk(random, 100, 0.5), disguise(random));
            Unrelated(runner, $"both drift, with {name} in x", random => new(Hidden(random), Walk(random, 100, 0.5)));
            Unrelated(runner, $"both drift, with {name} in y", random => new(Walk(random, 100, 0.5), Hidden(random)));
        }

        Unrelated(runner, "y alone drifts", random => new(Walk(random, 100), Walk(random, 100, 0.5)));
        Unrelated(runner, "x alone drifts", random => new(Walk(random, 100, 0.5), Walk(random, 100)));
        Unrelated(runner, "neither drifts", random => new(Walk(random, 100), Walk(random, 100)));
        foreach (int n in (int[])[Length, 500])
        {
            foreach ((string name, Func<RandomStream, int, Sample> draw) in Worlds)
            {
                Unrelated(runner, $"{name}, N {n}", random => draw(random, n));
            }

            Outcome(runner, $"a seasonal line, N {n}", "Linear", random =>
                Seasonal(Line(Pair(random, n, 0, 0.6, _ => 0.5)), 3)
            );
            Outcome(runner, $"a line with white noise, N {n}", "Linear", random =>
                Line((Walk(random, n), Noise(random, n)))
            );
        }

        runner.Row("Holm: 20 related series of 150, AR 0.78", ["kept", "kept by 3,999 draws"], (random, seed) =>
        {
            Sample[] groups = [.. Enumerable.Range(0, 20).Select(_ => Line(Pair(random, Length, 0, 0.78, _ => 0.5)))];
            AnalysisResult[] results = Array.ConvertAll(groups, group =>
                Verdicts.Reach(group, Verdicts.Settings([new()], seed))
            );
            double[] fixedDraws = Array.ConvertAll(groups, group =>
                new RelationInquiry(new(3999, Alpha), seed, Work.SingleThreaded).Of(Fit(group)).PValue ?? 1
            );
            return
            [
                AcrossGroups
                    .Adjust(results, Work.SingleThreaded)
                    .Count(result => result.AdjustedRelationPValue <= Alpha),
                MultipleTesting.Holm(fixedDraws).Count(p => p <= Alpha),
            ];
        });
        Unrelated(runner, "steps MA(1) with -0.5", MovingAverage);
        Unrelated(runner, "a walk plus noise", random =>
            new(Walk(random, Length), Transplants.Sum(Walk(random, Length), Noise(random, Length), 0.7))
        );
        Unrelated(runner, "y follows x's last step", random => Following(random, yFollows: true));
        Unrelated(runner, "x follows y's last step", random => Following(random, yFollows: false));

        foreach (int degree in (int[])[1, 2, 3])
        {
            foreach ((int n, double drift) in ((int, double)[])[(73, 0), (73, 1.2), (200, 0), (200, 1.2)])
            {
                Relation(runner, "size", degree, n, drift, 1);
            }

            Relation(runner, "power", degree, 200, 0, 0.9);
            Relation(runner, "power", degree, 200, 1.2, 0.9);
        }

        runner.Row("relation power: y adjusts", Tests, (random, seed) =>
            Rejections(Fit(ErrorCorrecting(random, 200, 0.1, 0, 0.5)), seed)
        );
        runner.Row("relation power: x adjusts", Tests, (random, seed) =>
            Rejections(Fit(ErrorCorrecting(random, 200, 0, 0.1, 0.5)), seed)
        );

        Outcome(runner, "a line", "Linear", random => Line(Pair(random, Length, 0, 0.6, _ => 0.5)));
        Outcome(runner, "a quadratic", "Quadratic", random =>
            Line(Pair(random, Length, 0, 0.6, _ => 0.5), s => 2 * s * s)
        );
        Outcome(runner, "independent walks", null, random => new(Walk(random, Length), Walk(random, Length)));
        Outcome(runner, "walks with drift", null, random => new(Walk(random, Length, 0.5), Walk(random, Length, 0.5)));
        Outcome(runner, "walks with a wild value", null, WithWildValue);
        Outcome(runner, "unrelated noise", null, random => new(Noise(random, Length), Noise(random, Length)));
        Outcome(runner, "unrelated trends", null, random => new(Trend(random, Length), Trend(random, Length)));
        Outcome(runner, "unrelated trends, N 50", null, random => new(Trend(random, 50), Trend(random, 50)));
        Outcome(runner, "unrelated AR 0.8", null, random =>
            new(Filtered(Noise(random, Length), 0.8), Filtered(Noise(random, Length), 0.8))
        );
        Outcome(runner, "twice integrated", null, random =>
            new(Filtered(Walk(random, Length), 1), Filtered(Walk(random, Length), 1))
        );
        Outcome(runner, "a control carries it", null, CarriedByAControl);
    }

    private static void Unrelated(Runner runner, string label, Func<RandomStream, Sample> draw) =>
        runner.Row($"relation size: {label}", [.. Tests, "Phillips-Ouliaris"], (random, seed) =>
        {
            ModelFit fit = Fit(draw(random));
            return
            [
                .. Rejections(fit, seed),
                Count(new PhillipsOuliarisTest().Run(fit, new(Alpha), Work.SingleThreaded).Reject),
            ];
        });

    public static Sample Calming(RandomStream random)
    {
        double[] Next() =>
            Filtered([.. Noise(random, Length).Select((step, t) => t < Length / 2 ? step : step / 3)], 1);
        return new(Next(), Next());
    }

    public static Sample MovingAverage(RandomStream random) =>
        new(Walk(random, Length), Filtered(Autoregression.Filter(Noise(random, Length), [0.5]), 1));

    public static Sample Following(RandomStream random, bool yFollows)
    {
        double[] leader = Walk(random, Length + 1);
        double[] follower = Transplants.Sum(Walk(random, Length), leader);
        return yFollows ? new(leader[1..], follower) : new(follower, leader[1..]);
    }

    private static double[] Slowing(RandomStream random, int length, Func<double, double> drift) =>
        Filtered([.. Noise(random, length).Select((step, t) => step + drift((double)t / length))], 1);

    private static double Sudden(double share) => share < 0.5 ? 1.5 : 0.5;

    private static Sample Seasonal(Sample sample, double size) =>
        new(sample.X, [.. sample.Y.Select((y, t) => y + (size * (t % 4)))]);

    private static double[] Trend(RandomStream random, int length) =>
        [.. Filtered(Noise(random, length), 0.5).Select((noise, t) => (15.0 * t / length) + noise)];

    private static Sample CarriedByAControl(RandomStream random)
    {
        double[] z = Walk(random, Length);
        return new Sample(Walk(random, Length), [.. z.Zip(Noise(random, Length), (level, u) => (2 * level) + u)])
        {
            Controls = [new("z", z)],
        };
    }

    private static Sample WithWildValue(RandomStream random)
    {
        double[] y = Walk(random, Length);
        y[random.NextIndex(Length)] += 10 * Vectors.StandardDeviation(y);
        return new Sample(Walk(random, Length), y);
    }

    private static void Relation(Runner runner, string kind, int degree, int n, double drift, double root) =>
        runner.Row($"relation {kind}: degree {degree}, N {n}, drift {drift}", Tests, (random, seed) =>
            Rejections(Fit(Line(Pair(random, n, drift, root, _ => 0.5)), degree), seed)
        );

    private static void Outcome(Runner runner, string label, string? truth, Func<RandomStream, Sample> draw) =>
        runner.Row($"outcome: {label}", ["supported", "as the true form"], (random, seed) =>
        {
            string? named = Verdicts.Reach(draw(random), Verdicts.Settings(Three, seed)).SupportedModel;
            return [Count(named is not null), Count(named is not null && named == truth)];
        });
}
