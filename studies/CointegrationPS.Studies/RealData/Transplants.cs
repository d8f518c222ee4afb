using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;
using static CointegrationPS.Studies.Designs;

namespace CointegrationPS.Studies.RealData;

/// <summary>
/// Real series with a known truth. x comes from one span of years and everything else from another, so only a planted
/// relation can hold. Every true slope is 1.
/// </summary>
internal sealed class Transplants(RealSeries real)
{
    public static readonly string[] Kinds = ["daily", "monthly", "quarterly"];

    /// <summary>From other sources, and kept out of the methods' development.</summary>
    public static readonly string[] FurtherKinds = ["shares", "weekly", "yearly"];

    /// <summary>Those on which the Combined test, the search for changes and the monitor are judged.</summary>
    public static readonly string[] SixKinds = [.. Kinds, "countries", "commodities", "currencies"];

    public static readonly string[] Changes = ["shift", "ramp", "turn", "two shifts", "ends"];

    public static readonly string[] Lines = ["line", "swapped", "ahead"];

    public const double ErrorSpread = 0.15;

    private const int Lead = 4;
    private const double Shift = 5 * ErrorSpread;
    private const double Turn = 0.8;

    /// <summary>
    /// In "swapped" it is x that returns to y. In "ahead" y is a later value of x, as a spot price is of its forward.
    /// </summary>
    public Sample Draw(string kind, string truth, RandomStream random)
    {
        (double[] z, double[] other, double[] u) = Parts(kind, random);
        double stepSpread = Vectors.StandardDeviation(Vectors.Differences(z));
        return truth switch
        {
            "none" => new Sample(z, other),
            "line" => new Sample(z, Sum(z, u)),
            "swapped" => new Sample(Sum(z, u), z),
            "curve" => new Sample(z, Sum(Sum(z, u), Bend(z), 0.3)),
            "ahead" => new Sample(z[..^Lead], Sum(z[Lead..], u[Lead..], stepSpread)),
            _ => throw new ArgumentOutOfRangeException(nameof(truth)),
        };
    }

    /// <summary>A line with one of the changes or a steady truth, and the first rows of its new regimes.</summary>
    public (Sample Sample, int[] Rows) DrawChanging(string kind, string truth, RandomStream random)
    {
        if (!Changes.Contains(truth))
        {
            return (Draw(kind, truth, random), []);
        }

        (double[] x, double[] other, double[] u) = Parts(kind, random);
        int RowBetween(double least, double most) => (int)(x.Length * double.Lerp(least, most, random.NextUniform()));
        double Sign() => (2 * random.NextIndex(2)) - 1;
        (int at, int first, int second) = (RowBetween(0.3, 0.7), RowBetween(0.25, 0.4), RowBetween(0.6, 0.75));
        (double shift, double secondShift, double[] walk) = (Sign() * Shift, Sign() * Shift, Standardised(other));
        double Added(int t) =>
            truth switch
            {
                "ramp" => shift * Math.Clamp(((t - at) / (x.Length / 10.0)) + 0.5, 0, 1),
                "two shifts" => (t >= first ? shift : 0) + (t >= second ? secondShift : 0),
                _ when t < at => 0,
                "shift" => shift,
                "turn" => Turn * (x[t] - x[at]),
                _ => walk[t] - walk[at],
            };

        Sample sample = new(x, [.. Sum(x, u).Select((line, t) => line + Added(t))]);
        return (sample, truth == "two shifts" ? [first, second] : [at]);
    }

    /// <summary>
    /// A wandering series, another from other years, and a spread that is known to return. The spread averages zero,
    /// unless it keeps its distance from the mean of its whole history.
    /// </summary>
    public (double[] X, double[] Other, double[] Error) Parts(string kind, RandomStream random, bool keepsMean = false)
    {
        (double[][] pool, int span, int step) = kind switch
        {
            "daily" => (real.Currencies, 500, 1),
            "monthly" => (real.Macro, 238, 1),
            "quarterly" => (real.Macro, 357, 3),
            "shares" => (real.Shares, 400, 1),
            "weekly" => (real.Currencies, 1300, 5),
            "countries" => (real.Pool(kind), 81, 1),
            "commodities" => (real.Pool(kind), 288, 1),
            "currencies" => (real.Pool(kind), 1000, 1),
            _ => (real.Macro, 357, 9),
        };
        (int first, int second) = TwoOf(pool[0].Length / span, random);
        (int a, int b) = TwoOf(pool.Length, random);
        double[] lastCut = [];
        double[] Cut(double[] series, int start) =>
            [.. (lastCut = series)[start..(start + span)].Where((_, t) => t % step == 0)];
        double[] Anywhere(double[] series) => Cut(series, random.NextIndex(series.Length - span));
        double[] AnyOf(string spreads)
        {
            double[][] longEnough = Array.FindAll(real.Pool(spreads), series => series.Length > span);
            return Anywhere(longEnough[random.NextIndex(longEnough.Length)]);
        }

        double[] spread = kind switch
        {
            "daily" or "weekly" => Anywhere(real.OilGap),
            "shares" => Anywhere(real.ShareClassGap),
            "yearly" => Anywhere(real.CreditSpread),
            "countries" => AnyOf("term-spreads"),
            "commodities" => AnyOf("commodity-spreads"),
            "currencies" => AnyOf("daily-spreads"),
            _ => Cut(real.RateSpreads[random.NextIndex(real.RateSpreads.Length)], second * span),
        };
        double offset = keepsMean ? (spread.Average() - lastCut.Average()) / Vectors.StandardDeviation(spread) : 0;
        return (
            Standardised(Cut(pool[a], first * span)),
            Cut(pool[b], second * span),
            Array.ConvertAll(Standardised(spread), value => ErrorSpread * (value + offset))
        );
    }

    public static double[] Sum(double[] first, double[] second, double factor = 1) =>
        [.. first.Zip(second, (a, b) => a + (factor * b))];

    /// <summary>The square, less the line that is nearest to it.</summary>
    private static double[] Bend(double[] z) =>
        Standardised(
            TrendRegression.Residuals(
                Array.ConvertAll(z, value => value * value),
                Trend.Constant,
                new long[z.Length],
                z
            )
        );

    private static (int, int) TwoOf(int count, RandomStream random)
    {
        int first = random.NextIndex(count);
        return (first, (first + 1 + random.NextIndex(count - 1)) % count);
    }
}
