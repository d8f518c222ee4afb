using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The augmented Dickey-Fuller test.
/// </summary>
internal static class DickeyFuller
{
    private const int Shortest = 10;
    private static readonly double[] TabulatedLevels = [0.01, 0.05, 0.1];

    public static UnitRootResult TestX(Sample sample, Trend trend, int? lag, double alpha, Work work)
    {
        sample.RequireUsable(Shortest, "a unit-root test");
        sample.RequireRandomX();

        // The statistic is unchanged by removing the trend first, and the sums are far better conditioned.
        (double statistic, int lags) = TRatio(
            TrendRegression.Residuals(sample.X, trend, sample.Positions),
            trend,
            sample.Positions,
            lag,
            work
        );
        UnitRootResult result = new(sample)
        {
            Test = "Adf",
            Claim = $"{sample.Labels.XName} has a unit root",
            Statistic = statistic,
            Lag = lags,
        };
        return Against(result, trend, 1, sample.Length - 1 - lags, alpha);
    }

    /// <summary>
    /// Without a given lag, AIC chooses up to Schwert's 12 (N / 100)^(1/4) on a common sample, as statsmodels does.
    /// </summary>
    public static (double Statistic, int Lags) TRatio(
        double[] levels,
        Trend trend,
        long[] positions,
        int? lag,
        Work work
    )
    {
        int terms = (int)trend;
        int longest = Math.Min((levels.Length / 2) - terms - 1, (levels.Length - terms - 3) / 2);
        Require.Between(
            "Lag",
            lag ?? 0,
            0,
            Math.Min(longest, 1000),
            ErrorId.InvalidLag,
            $" for {levels.Length} points"
        );
        double[] steps = Vectors.Differences(levels);

        IEnumerable<ReadOnlyMemory<double>> Deterministic(int first) =>
            TrendRegression.Columns(trend, positions[first..^1]).Select(column => new ReadOnlyMemory<double>(column));
        ReadOnlyMemory<double> Level(int first) => levels.AsMemory(first..^1);

        int ByAic(int most)
        {
            work.ThrowIfCancelled();
            NestedRegression nested = new LagProducts(steps, most).Regress([.. Deterministic(most), Level(most)]);
            return nested.BestCount(terms + 1, terms + 1 + most, steps.Length - most, penalty: 2) - terms - 1;
        }

        int lags = lag ?? ByAic(Math.Min(longest, WholeRoot.SchwertCeiling(12, levels.Length)));
        NestedRegression regression = NestedRegression.Of(
            [.. Deterministic(lags), .. Autoregression.Lags(steps, lags, lags), Level(lags)],
            steps.AsMemory(lags),
            work
        );
        return regression.FitsExactly(terms + lags + 1)
            ? throw new CointegrationException(
                ErrorId.DeterministicSeries,
                $"The series follows an exact recursion with {ShowCount(lags, "lagged difference")}; "
                    + "a stochastic series is needed."
            )
            : (regression.LastTRatio(terms + lags + 1, steps.Length - lags), lags);
    }

    /// <summary>The result, decided by the table for this many series.</summary>
    public static UnitRootResult Against(UnitRootResult result, Trend trend, int series, int rows, double alpha)
    {
        Require.Level(alpha);
        MacKinnonTable table = MacKinnonTable.For(trend, series);
        double[] critical = table.FiniteSampleCriticalValues(rows);
        double p = table.PValue(result.Statistic);
        int level = critical.Length > 0 ? Array.IndexOf(TabulatedLevels, alpha) : -1;
        bool tableDisagrees = level >= 0 && (p <= alpha) != (result.Statistic < critical[level]);
        return result with
        {
            Method = "MacKinnon",

            PValue = p,
            Alpha = alpha,
            CriticalValue = table.CriticalValue(alpha),
            Trend = trend.ToString(),

            Table = critical,
            OwnNotes = tableDisagrees
                ?
                [
                    "The verdict is borderline: the p-value is asymptotic, and the table's critical "
                        + $"value for this sample size ({Show(critical[level])}) gives the other answer.",
                ]
                : [],
        };
    }
}
