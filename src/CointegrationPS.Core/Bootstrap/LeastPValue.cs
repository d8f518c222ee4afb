using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// Several statistics as one test. Each series, observed or drawn, gets every statistic's p-value among all the series;
/// its score is minus the log of the least. The observed score is then referred to the drawn ones.
/// </summary>
internal sealed class LeastPValue
{
    /// <summary>
    /// The weight of the other p-values. They only break ties, which would make the test too cautious.
    /// </summary>
    private const double TieBreak = 1e-3;

    /// <summary>Large values speak against the null. A draw with any NaN is left out.</summary>
    public LeastPValue(double[] observed, double[][] drawn)
    {
        int draws = drawn[0].Length;
        int[] defined = [.. Enumerable.Range(0, draws).Where(draw => drawn.All(values => !double.IsNaN(values[draw])))];
        double[] least = new double[defined.Length + 1];
        double[] sums = new double[least.Length];
        (PValues, Prominence) = (new double[observed.Length], new double[observed.Length]);
        for (int s = 0; s < observed.Length; s++)
        {
            double[] values = [observed[s], .. defined.Select(draw => drawn[s][draw])];
            double[] p = UpperShares(values);
            for (int i = 0; i < p.Length; i++)
            {
                double minusLog = -Math.Log(p[i]);
                least[i] = Math.Max(least[i], minusLog);
                sums[i] += minusLog;
            }

            PValues[s] = p[0];
            Prominence[s] =
                defined.Length < 2
                    ? 0
                    : (observed[s] - Vectors.Mean(values.AsSpan(1))) / Vectors.StandardDeviation(values.AsSpan(1));
        }

        Vectors.AddScaled(least, TieBreak, sums);
        Score = least[0];
        Scores = new Scores(Score, [.. Enumerable.Repeat(double.NaN, draws)]);
        foreach ((int place, int draw) in defined.Index())
        {
            Scores.Drawn[draw] = least[place + 1];
        }
    }

    public double Score { get; }

    /// <summary>In the order of the draws.</summary>
    public Scores Scores { get; }

    public ReferenceDistribution Reference => Scores.Reference;

    public double PValue => Reference.PValue(Score);

    /// <summary>Each statistic's own.</summary>
    public double[] PValues { get; }

    /// <summary>
    /// The statistic with the least p-value; among equals, the one that stands out most from its draws.
    /// </summary>
    public int Strongest => Enumerable.Range(0, PValues.Length).MinBy(s => (PValues[s], -Prominence[s]));

    private double[] Prominence { get; }

    /// <summary>
    /// Says when the remaining draws cannot bring a rejection. Once every statistic has been exceeded by k draws, k
    /// draws have a better score whatever follows.
    /// </summary>
    public static Func<double[], bool> StopWhenSettled(double[] observed, DrawPlan plan)
    {
        int[] exceeded = new int[observed.Length];
        bool sawUndefined = false;
        return latest =>
        {
            for (int s = 0; s < observed.Length; s++)
            {
                sawUndefined |= double.IsNaN(latest[s]);
                exceeded[s] += latest[s] > observed[s] ? 1 : 0;
            }

            return !sawUndefined && exceeded.Min() / (1.0 + plan.Draws) > plan.LargestAlpha;
        };
    }

    /// <summary>For each value, the share of values that are at least as large.</summary>
    public static double[] UpperShares(double[] values)
    {
        double[] sorted = [.. values];
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(sorted, order);
        double[] shares = new double[values.Length];
        for (int i = 0, below = 0; i < sorted.Length; i++)
        {
            below = sorted[i] > sorted[below] ? i : below;
            shares[order[i]] = (sorted.Length - below) / (double)sorted.Length;
        }

        return shares;
    }
}
