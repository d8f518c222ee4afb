using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// The Dickey-Fuller test against walks whose shocks are those of x with random signs, so that changes in variance stay
/// where they were. A trend or lag that is not given is chosen anew in each draw, so the p-value allows for the choice.
/// </summary>
internal sealed class UnitRootBootstrap(Sample sample, Trend? trend, int? lag, Work work)
{
    /// <summary>With Schwert's usual 12, a fifth of white noises of 150 points pass for walks.</summary>
    private const int SchwertFactor = 8;

    public UnitRootResult Test(DrawPlan plan, double alpha)
    {
        // The textbook's test refuses what cannot be tested, such as an exact recursion.
        UnitRootResult textbook = DickeyFuller.TestX(sample, trend ?? Trend.Linear, lag, alpha, work);
        SeriesProcess walk = SeriesProcess.Wandering(sample.X, sample.Positions, work);
        Evidence observed = Regress(sample.X);
        Scores scores = new(observed.Score, Resampling.Draw<double>(plan, () => random => Draw(walk, random), work));
        return textbook with
        {
            Method = nameof(UnitRootTest.Bootstrap),
            Statistic = observed.TRatio,
            PValue = scores.PValue,
            CriticalValue = scores.Reference.CriticalValues(alpha).High is double score
                ? observed.Table.CriticalValue(-score)
                : null,
            Trend = observed.Trend.ToString(),
            Lag = observed.Lags,
            Draws = scores.Reference.Values.Length,
            Seed = plan.Seed,
            Table = [],
            OwnNotes = [.. DrawNotes.OnDraws(scores.Reference, alpha)],
        };
    }

    /// <summary>The modified AIC of Ng and Perron, which takes the many lags that noise on a walk needs.</summary>
    private static int ByModifiedAic(double[] detrended)
    {
        double[] steps = Vectors.Differences(detrended);
        int most = Math.Min(detrended.Length / 4, WholeRoot.SchwertCeiling(SchwertFactor, detrended.Length));
        ReadOnlyMemory<double> level = detrended.AsMemory(most..^1);
        NestedRegression nested = new LagProducts(steps, most).Regress([level]);
        double squares = Vectors.SumOfSquares(level.Span);
        double Criterion(int lags)
        {
            double variance = nested.ResidualSumOfSquares(lags + 1) / level.Length;
            double speed = nested.Coefficients(lags + 1)[0];
            return (level.Length * Math.Log(variance)) + (2 * (lags + (speed * speed * squares / variance)));
        }

        return Enumerable.Range(0, most + 1).MinBy(Criterion);
    }

    private double Draw(SeriesProcess walk, RandomStream random)
    {
        (double[] steps, double[] levels) = (new double[sample.Length - 1], new double[sample.Length]);
        random.FillSigns(steps);
        Vectors.Multiply(steps, steps, walk.Innovations);
        walk.Recursion.Run(steps);
        walk.Accumulate(steps, levels);
        return CointegrationException.IfDataAllow(() => Regress(levels))?.Score ?? double.NaN;
    }

    /// <summary>Around a constant alone, growth that slows down looks like a return to a mean.</summary>
    private Evidence Regress(double[] levels)
    {
        Trend terms = trend ?? (new Diagnosis(levels, sample.Positions, work).HasTrend ? Trend.Linear : Trend.Constant);
        double[] detrended = TrendRegression.Residuals(levels, terms, sample.Positions);
        int lags = lag ?? ByModifiedAic(detrended);
        return new(terms, lags, DickeyFuller.TRatio(detrended, terms, sample.Positions, lags, work).Statistic);
    }

    private sealed record Evidence(Trend Trend, int Lags, double TRatio)
    {
        public MacKinnonTable Table => MacKinnonTable.For(Trend, 1);

        /// <summary>The table puts t ratios with and without a trend on one scale.</summary>
        public double Score => -Table.PValue(TRatio);
    }
}
