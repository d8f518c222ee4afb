using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Specification.Relation;
using CointegrationPS.TimeSeries.Cointegration;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>The test of a relation beside Engle and Granger's, and the outcome of an analysis.</summary>
internal static class RelationStudy
{
    private const int Length = 150;

    private static readonly AnalysisSettings Three = new(
        [new(), new(ModelKind.Quadratic), new(ModelKind.Cubic)],
        new(),
        null,
        Draws,
        0,
        Alpha
    );

    public static void Run(Runner runner)
    {
        foreach (int degree in (int[])[1, 2, 3])
        {
            foreach ((int n, double drift) in ((int, double)[])[(73, 0), (73, 1.2), (200, 0), (200, 1.2)])
            {
                Relation(runner, "size", degree, n, drift, 1);
            }

            Relation(runner, "power", degree, 200, 0, 0.9);
            Relation(runner, "power", degree, 200, 1.2, 0.9);
        }

        Outcome(runner, "a line", "Linear", random => Line(Pair(random, Length, 0, 0.6, _ => 0.5)));
        Outcome(runner, "a quadratic", "Quadratic", random =>
            Line(Pair(random, Length, 0, 0.6, _ => 0.5), s => 2 * s * s)
        );
        Outcome(runner, "independent walks", null, random => new(Walk(random, Length), Walk(random, Length)));
        Outcome(runner, "walks with drift", null, random => new(Walk(random, Length, 0.5), Walk(random, Length, 0.5)));
        Outcome(runner, "walks with a wild value", null, WithWildValue);
        Outcome(runner, "unrelated noise", null, random => new(Noise(random, Length), Noise(random, Length)));
        Outcome(runner, "unrelated trends", null, random => new(Trend(random), Trend(random)));
    }

    private static double[] Trend(RandomStream random) =>
        [.. Filtered(Noise(random, Length), 0.5).Select((noise, t) => (0.1 * t) + noise)];

    private static Sample WithWildValue(RandomStream random)
    {
        double[] y = Walk(random, Length);
        y[random.NextIndex(Length)] += 10 * Vectors.StandardDeviation(y);
        return new Sample(Walk(random, Length), y);
    }

    private static void Relation(Runner runner, string kind, int degree, int n, double drift, double root) =>
        runner.Row($"relation {kind}: degree {degree}, N {n}, drift {drift}", ["bootstrap", "table"], (random, seed) =>
        {
            ModelFit fit = Fit(Line(Pair(random, n, drift, root, _ => 0.5)), degree);
            return
            [
                Count(RelationTest.Run(fit, Draws, seed, Alpha, Work.SingleThreaded).Reject),
                Count(TableTest.Approximately(fit, Alpha, Work.SingleThreaded).Reject),
            ];
        });

    private static void Outcome(Runner runner, string label, string? truth, Func<RandomStream, Sample> draw) =>
        runner.Row($"outcome: {label}", ["supported", "as the true form"], (random, seed) =>
        {
            string? named = new SeriesAnalysis(draw(random), Three with { Seed = seed }, Work.SingleThreaded)
                .Run()
                .SupportedModel;
            return [Count(named is not null), Count(named is not null && named == truth)];
        });
}
