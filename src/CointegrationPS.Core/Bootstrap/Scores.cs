using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// One number for the observed series and one for each draw, large against the null, and NaN where a draw failed.
/// Scores from draws with the same signs can be combined draw by draw.
/// </summary>
internal sealed record Scores(double Observed, double[] Drawn)
{
    public ReferenceDistribution Reference => field ??= new(Drawn, twoSided: false, isBootstrap: true);

    public double PValue => Reference.PValue(Observed);

    public static Scores Combined(IEnumerable<Scores> parts, Func<double, double, double> join) =>
        parts.Aggregate((a, b) => new Scores(join(a.Observed, b.Observed), [.. a.Drawn.Zip(b.Drawn, join)]));

    public static Scores Sum(IEnumerable<Scores> parts) => Combined(parts, (a, b) => a + b);

    public static Scores Largest(IEnumerable<Scores> parts) => Combined(parts, Math.Max);

    /// <summary>
    /// In standard deviations from the mean. The observed value counts too, so that all are treated alike.
    /// </summary>
    public Scores Standardised()
    {
        (double mean, double spread) = Moments();
        double Of(double value) => double.IsFinite(value) ? (value - mean) / spread : double.NaN;
        return new Scores(Of(Observed), Array.ConvertAll(Drawn, Of));
    }

    /// <summary>Minus the log of each value's p-value among them all.</summary>
    public Scores Ranked()
    {
        double[] sorted = [Observed, .. Drawn];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order);
        double[] ranked = [.. sorted.Select(_ => double.NaN)];

        // NaN sorts first.
        for (int i = Reference.Undefined, below = i; i < sorted.Length; i++)
        {
            below = sorted[i] > sorted[below] ? i : below;
            ranked[order[i]] = -Math.Log((sorted.Length - below) / (Reference.Values.Length + 1.0));
        }

        return new(ranked[0], ranked[1..]);
    }

    /// <summary>The score that has this standardised value.</summary>
    public double? Unstandardised(double? value)
    {
        (double mean, double spread) = Moments();
        return mean + (spread * value);
    }

    private (double Mean, double Spread) Moments()
    {
        double[] all = [Observed, .. Drawn.Where(double.IsFinite)];
        return (Vectors.Mean(all), Vectors.StandardDeviation(all) is > 0 and double positive ? positive : 1);
    }
}
