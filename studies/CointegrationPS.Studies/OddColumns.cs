using CointegrationPS.Numerics;
using CointegrationPS.Studies.RealData;
using static CointegrationPS.Studies.Designs;
using static CointegrationPS.Studies.Runner;

namespace CointegrationPS.Studies;

/// <summary>Columns of a screen that are no random walks, and are related to nothing.</summary>
internal static class OddColumns
{
    private const int Length = 500;

    public static string[] Kinds { get; } =
    ["tick", "ticks", "delisted", "backfill", "stable", "takeover", "split", "trend", "stale"];

    /// <summary>Whether a twin of the first walk is found, and whether anything else is. Its gap is AR 0.8.</summary>
    public static double[] Screen(RandomStream random, long seed, int count, string kind, int draws)
    {
        double[][] odd = [.. Kinds.Where(other => kind == other || kind == "all").Select(other => Of(other, random))];
        double[][] walks = [.. Enumerable.Range(0, count - odd.Length - 1).Select(_ => Walk(random, Length))];
        double[] twin = Transplants.Sum(walks[0], Filtered(Noise(random, Length), 0.8), 0.5);
        bool[] areTwins =
        [
            .. ManyStudy
                .Screen([twin, .. walks, .. odd], seed, draws)
                .Select(pair => (pair.XName, pair.YName) is ("0", "1") or ("1", "0")),
        ];
        return [Count(areTwins.Contains(true)), Count(areTwins.Contains(false))];
    }

    /// <summary>Lines with slopes from 0.1 to 0.3, each with AR(1) noise of its own.</summary>
    public static double[][] Trends(RandomStream random, int count, int length, double root) =>
        [.. Enumerable.Range(0, count).Select(_ => Trend(random, length, root))];

    /// <summary>Its event comes at a random date, and its size is random too.</summary>
    public static double[] Of(string kind, RandomStream random)
    {
        (double[] walk, double[] noise) = (Walk(random, Length), Noise(random, Length));
        (int date, int other) = (35 + random.NextIndex(Length - 70), random.NextIndex(Length));
        double size = 8 * Math.Pow(30, random.NextUniform());
        double At(double level, int t) =>
            kind switch
            {
                "tick" => level + (t == date ? size : 0),
                "ticks" => level + (t == date || t == other ? size : 0),
                "delisted" => walk[Math.Min(t, date)],
                "backfill" => walk[Math.Max(t, date)],
                "takeover" => t < date ? level : walk[date] + 20 + (0.05 * noise[t]),
                "split" => level - (t >= date ? size : 0),
                "stale" => walk[t - (t % 20)],
                _ => noise[t],
            };
        return kind == "trend" ? Trend(random, Length, 0.5) : [.. walk.Select(At)];
    }

    private static double[] Trend(RandomStream random, int length, double root)
    {
        double slope = 0.1 + (0.2 * random.NextUniform());
        return [.. Filtered(Noise(random, length), root).Select((noise, t) => (slope * t) + noise)];
    }
}
