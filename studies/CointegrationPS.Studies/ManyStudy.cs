using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Panels;
using CointegrationPS.Regression;
using CointegrationPS.Screening;
using CointegrationPS.Studies.RealData;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The size and power of the panel's tests and of the screen of pairs.</summary>
internal sealed class ManyStudy(Runner runner, RealSeries real)
{
    private const int FormDraws = 99;

    private static readonly double[] CommonShares = [0, 0.6];
    private static readonly string[] OfRelation = ["rejects", "shown"];
    private static readonly Work One = Work.SingleThreaded;

    private readonly Transplants _transplants = new(real);

    public void Run()
    {
        (int, int)[] sizes = [(10, 30), (10, 70), (40, 30), (40, 70)];
        foreach (
            ((int count, int length), double common) in sizes.SelectMany(size =>
                CommonShares.Select(share => (size, share))
            )
        )
        {
            string design = $"{count} series of {length}, common {common}";
            runner.Row($"relation size {design}", OfRelation, (random, seed) =>
                Relation(Simulated(random, count, length, common, 1), seed)
            );
            runner.Row($"form size {design}", ["form"], (random, seed) =>
                [Form(Simulated(random, count, length, common, 0.5), seed)]
            );
        }

        foreach (double common in (double[])[0, 0.3, 0.6])
        {
            runner.Row($"power 15 series of 60, AR 0.88, common {common}", OfRelation, (random, seed) =>
                Relation(Simulated(random, 15, 60, common, 0.88), seed)
            );
        }

        foreach (int length in (int[])[40, 240])
        {
            runner.Row($"relation size 15 series of {length} that slow down", OfRelation, (random, seed) =>
                Relation(SlowingDown(random, 15, length), seed)
            );
            runner.Row($"relation size 15 series of {length}, walks beneath noise", OfRelation, (random, seed) =>
                Relation(
                    [
                        .. Enumerable
                            .Range(0, 15)
                            .Select(_ =>
                                Line(
                                    (
                                        Walk(random, length),
                                        Transplants.Sum(Walk(random, length), Noise(random, length), 5)
                                    )
                                )
                            ),
                    ],
                    seed
                )
            );
            foreach (string kind in Transplants.SixKinds)
            {
                runner.Row($"relation size transplants {kind}, N {length}", OfRelation, (random, seed) =>
                    Relation(RealPanel(kind, "none", length, random), seed)
                );
                runner.Row($"power transplants {kind}, N {length}", OfRelation, (random, seed) =>
                    Relation(RealPanel(kind, "line", length, random), seed)
                );
            }
        }

        foreach ((int count, double root, double common) in CrossDependenceDesigns())
        {
            runner.Row($"CD {count} series of 60, AR {root}, common {common}", ["here", "usual"], (random, _) =>
                CrossDependence(Simulated(random, count, 60, common, root))
            );
        }

        foreach (string kind in OddColumns.Kinds.Append("all").Prepend("none"))
        {
            runner.Row($"screen 100 columns, odd: {kind}", ["found", "any false"], (random, seed) =>
                OddColumns.Screen(random, seed, 100, kind, Draws)
            );
        }

        foreach (
            (int length, double root) in ((int, double)[])
                [(60, 0), (60, 0.7), (200, 0), (200, 0.7), (200, 0.9), (200, 1), (500, 0.95)]
        )
        {
            runner.Row($"screen 10 trends of {length}, AR {root}", ["any pair"], (random, seed) =>
                [Count(Screen(OddColumns.Trends(random, 10, length, root), seed).Any())]
            );
        }

        runner.Row(
            "hold-out of the best 20 pairs of 100 shares",
            ["in sample", "held out", "stable", "reported"],
            HeldOut
        );
        runner.Row("twins of 20 shares, gap AR 0.9", ["found"], (random, seed) => [TwinsFound(random, seed)]);
        foreach (
            (int count, int length, double common) in ((int, int, double)[])
                [(30, 250, 0), (30, 250, 0.6), (60, 60, 0.3)]
        )
        {
            runner.Row($"screen {count} walks of {length}, common {common}", ["any pair"], (random, seed) =>
                [Count(Screen(Shocks(random, count, length, common).Select(steps => Filtered(steps, 1)), seed).Any())]
            );
            runner.Row($"against one of {count} walks of {length}, common {common}", ["any pair"], (random, seed) =>
                [
                    Count(
                        Screen(
                                Shocks(random, count, length, common).Select(steps => Filtered(steps, 1)),
                                seed,
                                against: "0"
                            )
                            .Any()
                    ),
                ]
            );
        }
    }

    private static IEnumerable<(int Count, double Root, double Common)> CrossDependenceDesigns() =>
        from common in (double[])[0, 0.3]
        from count in (int[])[5, 10, 40]
        from root in (double[])[0, 0.85, 1]
        select (count, root, common);

    /// <summary>The module's decision, and that from the standard normal law.</summary>
    private static double[] CrossDependence(Sample[] series)
    {
        CrossDependenceResult test = CrossDependenceResult.Of([.. Fits(series)], series[0], Alpha)!;
        return [Count(test.Reject), Count(Math.Abs(test.Statistic) > 1.96)];
    }

    public static double[][] Shocks(RandomStream random, int count, int length, double common)
    {
        double[] shared = Noise(random, length);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Noise(random, length)
                        .Zip(shared, (own, all) => (Math.Sqrt(1 - common) * own) + (Math.Sqrt(common) * all))
                        .ToArray()
                ),
        ];
    }

    /// <summary>y = x + u, where the innovations of the AR(1) u have this correlation with the steps of x.</summary>
    public static Sample[] Simulated(
        RandomStream random,
        int count,
        int length,
        double common,
        double root,
        double correlation = 0.45
    )
    {
        double loading = correlation / Math.Sqrt(1 - (correlation * correlation));
        return
        [
            .. Shocks(random, count, length, common)
                .Zip(Shocks(random, count, length, common), (steps, errors) =>
                    Line((Filtered(steps, 1), Filtered(Transplants.Sum(errors, steps, loading), root)))
                ),
        ];
    }

    /// <summary>Fifteen transplants of up to this length. A stretch that hardly moves would be left out.</summary>
    public Sample[] RealPanel(string kind, string truth, int length, RandomStream random) =>
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => _transplants.Draw(kind, truth, random))
                .Select(whole => whole.Slice(..Math.Min(length, whole.Length)))
                .Where(member => member.Columns().All(column => column.Values.Distinct().Count() > 10))
                .Take(15),
        ];

    private static IEnumerable<ModelFit> Fits(Sample[] series) =>
        new Panel(series).Members.Select(member => Fit(member));

    /// <summary>Whether the pooled test rejects, and whether that shows a relation with x.</summary>
    public static double[] Relation(Sample[] series, long seed)
    {
        ModelFit[] fits = [.. Fits(series)];
        Scores pooled = Pooling.Relation(
            fits.Select(fit => (fit.Sample, new CombinedTest(fit).Draw(new(Draws, seed), One))),
            One
        );
        return
        [
            Count(pooled.PValue <= Alpha),
            Count(pooled.PValue <= Alpha && Pooling.PartOfX(One.Map(fits, OwnEstimate.Of), Alpha, One) <= Alpha),
        ];
    }

    /// <summary>Every series drifts by 1.5 standard deviations a step, and by 0.5 from halfway.</summary>
    private static Sample[] SlowingDown(RandomStream random, int count, int length)
    {
        double[] Series() =>
            Filtered([.. Noise(random, length).Select((step, t) => step + (2 * t < length ? 1.5 : 0.5))], 1);
        return [.. Enumerable.Range(0, count).Select(_ => new Sample(Series(), Series()))];
    }

    private static double Form(Sample[] series, long seed) =>
        Count(
            new PanelTests(
                [.. Fits(series).Select(fit => new MemberTests([fit], new DrawPlan(FormDraws, seed), One))],
                Alpha,
                One
            ).FormPValue(0) <= Alpha
        );

    public static IEnumerable<RelatedPair> Screen(
        IEnumerable<double[]> columns,
        long seed,
        int draws = Draws,
        string? against = null
    )
    {
        ScreenedSeries series = new(One);
        foreach ((int index, double[] values) in columns.Index())
        {
            series.Add(new Sample(values, [], new SeriesLabels($"{index}", "X", "Y")));
        }

        return PairScreen
            .Run(series.Align(against), new DrawPlan(draws, seed), Alpha, One)
            .Pairs()
            .TakeWhile(pair => pair.Reject);
    }

    /// <summary>The screen sees three of the five years.</summary>
    private double[] HeldOut(RandomStream random, long seed)
    {
        ScreenedSeries series = new(One, new TimePoint(TimeUnit.Row, (3 * real.Shares[0].Length / 5) + 1));
        foreach ((int index, double[] values) in real.Shares.OrderBy(_ => random.NextUniform()).Take(100).Index())
        {
            series.Add(new Sample(values, [], new SeriesLabels($"{index}", "X", "Y")));
        }

        RelatedPair[] best = [.. PairScreen.Run(series.Align(), new(Draws, seed), Alpha, One).Pairs().Take(20)];
        static double Within(double[] own)
        {
            double band = 2 * RelatedPair.StandardDeviationOf(own);
            return own.Average(deviation => Count(Math.Abs(deviation) <= band));
        }

        return
        [
            best.Average(pair => Within(pair.Deviations())),
            best.Average(pair => pair.HeldOutShare!.Value),
            best.Average(pair => Count(pair.HeldOutStatus == "Stable")),
            best.Average(pair => Count(pair.Reject)),
        ];
    }

    /// <summary>The gap's innovations are half as large as the share's own steps.</summary>
    private double TwinsFound(RandomStream random, long seed)
    {
        const int Twins = 20;
        double[][] shares = real.Shares;
        int[] originals = [.. Enumerable.Range(0, shares.Length).OrderBy(_ => random.NextUniform()).Take(Twins)];
        double[] TwinOf(int share) =>
            Transplants.Sum(
                shares[share],
                Filtered(Noise(random, shares[share].Length), 0.9),
                0.5 * Vectors.StandardDeviation(Vectors.Differences(shares[share]))
            );
        HashSet<(string, string)> found =
        [
            .. Screen([.. shares, .. originals.Select(TwinOf)], seed)
                .SelectMany(pair => ((string, string)[])[(pair.XName, pair.YName), (pair.YName, pair.XName)]),
        ];
        return originals
            .Select((share, twin) => Count(found.Contains(($"{share}", $"{shares.Length + twin}"))))
            .Average();
    }
}
