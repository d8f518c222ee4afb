using CointegrationPS.Specification.Bootstrap;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Panels;

/// <summary>Tests across series whose draws have the same signs, so that their dependence needs no model.</summary>
internal static class Pooling
{
    /// <summary>Fisher's sum of minus the log of each series' p-value, for the data and for every draw.</summary>
    public static Scores Fisher(IEnumerable<Scores> series) => Scores.Sum(series.Select(Surprise));

    /// <summary>
    /// Each series has several scores, in standard deviations. Each kind is summed over the series and the best sum
    /// counts, which has more power than summing each series' best.
    /// </summary>
    public static Scores BestSum(Scores[][] series) =>
        Scores.Largest(
            series[0].Select((_, kind) => Scores.Sum(series.Select(own => OrZero(own[kind]))).Standardised())
        );

    /// <summary>
    /// Westfall and Young's step-down: each series is referred to the best of itself and those behind it.
    /// </summary>
    public static double[] StepDown(Scores[] series)
    {
        Scores[] alike = Array.ConvertAll(series, scores => scores.Standardised());
        int[] weakestFirst = [.. Enumerable.Range(0, series.Length).OrderBy(i => alike[i].Observed)];
        double[] adjusted = new double[series.Length];
        double[] best = [.. Enumerable.Repeat(double.MinValue, series[0].Drawn.Length)];
        foreach (int i in weakestFirst)
        {
            best = [.. best.Zip(alike[i].Drawn, double.MaxNumber)];
            adjusted[i] = Math.Max(series[i].PValue, new Scores(alike[i].Observed, best).PValue);
        }

        double largest = 0;
        foreach (int i in Enumerable.Reverse(weakestFirst))
        {
            adjusted[i] = largest = Math.Max(largest, adjusted[i]);
        }

        return adjusted;
    }

    private static Scores OrZero(Scores scores) =>
        new(scores.Observed, Array.ConvertAll(scores.Drawn, value => double.IsFinite(value) ? value : 0));

    /// <summary>A draw that failed in one series counts there as the series' median.</summary>
    private static Scores Surprise(Scores scores)
    {
        double usual = scores.Drawn.Where(double.IsFinite).Median();
        double[] all = [scores.Observed, .. scores.Drawn.Select(value => double.IsFinite(value) ? value : usual)];
        double[] surprises = Array.ConvertAll(LeastPValue.UpperShares(all), p => -Math.Log(p));
        return new Scores(surprises[0], surprises[1..]);
    }
}
