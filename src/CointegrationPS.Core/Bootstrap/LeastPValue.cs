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

    private readonly Scores[] _statistics;

    /// <summary>Large values speak against the null. A draw with any NaN is left out.</summary>
    public LeastPValue(double[] observed, double[][] drawn)
    {
        bool[] failed = [.. drawn[0].Select((_, draw) => drawn.Any(values => double.IsNaN(values[draw])))];
        double[] Kept(double[] values) => [.. values.Zip(failed, (value, isOut) => isOut ? double.NaN : value)];

        _statistics = [.. observed.Zip(drawn, (own, values) => new Scores(own, Kept(values)))];
        Scores[] ranked = Array.ConvertAll(_statistics, scores => scores.Ranked());
        Scores = Scores.Combined([Scores.Largest(ranked), Scores.Sum(ranked)], (least, all) =>
            least + (TieBreak * all)
        );
    }

    public Scores Scores { get; }

    public ReferenceDistribution Reference => Scores.Reference;

    public double PValue => Scores.PValue;

    /// <summary>
    /// The statistic with the least p-value; among equals, the one that stands out most from its draws.
    /// </summary>
    public int Strongest =>
        _statistics.Index().MinBy(own => (own.Item.PValue, -own.Item.Standardised().Observed)).Index;
}
