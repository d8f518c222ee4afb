using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// The augmented Dickey-Fuller test of x, and the Engle-Granger test, which applies it to a regression's residuals.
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
        (double statistic, int lags) = TRatio(TrendRegression.Residuals(sample.X, trend), trend, lag, work);
        return Describe(sample, statistic, lags, trend, 1, sample.Length - 1 - lags, alpha) with
        {
            Test = "Adf",
            Claim = $"{sample.Labels.XName} has a unit root",
        };
    }

    public static UnitRootResult TestCointegration(Sample sample, Trend trend, int? lag, double alpha, Work work)
    {
        sample.RequireUsable(Shortest, "a cointegration test");
        sample.RequireRandomX();
        double[] residuals = TrendRegression.Residuals(
            sample.Y,
            trend,
            trend == Trend.None ? sample.X : Vectors.Centred(sample.X)
        );
        return sample.IsRoundingNoise(Vectors.SumOfSquares(residuals), sample.Length)
            ? throw new CointegrationException(
                ErrorId.ExactFit,
                $"{Quote(sample.Labels.YName)} is an exact line in {Quote(sample.Labels.XName)}, "
                    + "so nothing is left to test."
            )
            : TestResiduals(sample, residuals, trend, 2, lag, alpha, work) with
            {
                Model = "Linear",
            };
    }

    /// <summary>
    /// For a curve, each further parameter counts as one more series. That is an approximation: the tables are for
    /// separate random walks.
    /// </summary>
    public static UnitRootResult TestResiduals(ModelFit fit, double alpha, Work work) =>
        TestResiduals(
            fit.Sample,
            Vectors.Centred(fit.Residuals),
            Trend.Constant,
            Math.Clamp(fit.ParameterCount, 1, MacKinnonTable.MostSeries),
            null,
            alpha,
            work
        ) with
        {
            Model = fit.Model.Name,
        };

    private static UnitRootResult TestResiduals(
        Sample sample,
        double[] residuals,
        Trend trend,
        int series,
        int? lag,
        double alpha,
        Work work
    )
    {
        (double statistic, int lags) = TRatio(residuals, Trend.None, lag, work);
        return Describe(sample, statistic, lags, trend, series, sample.Length - 1, alpha) with
        {
            Test = "EngleGranger",
            Claim = $"{sample.Labels.YName} and {sample.Labels.XName} are not cointegrated",
        };
    }

    /// <summary>
    /// Without a given lag, AIC chooses up to Schwert's 12 (N / 100)^(1/4) on a common sample, as statsmodels does.
    /// </summary>
    private static (double Statistic, int Lags) TRatio(double[] levels, Trend trend, int? lag, Work work)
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
            TrendRegression.Columns(trend, steps.Length - first).Select(column => new ReadOnlyMemory<double>(column));
        ReadOnlyMemory<double> Level(int first) => levels.AsMemory(first..^1);

        int most = Math.Min(longest, WholeRoot.SchwertCeiling(12, levels.Length));
        int lags = lag
            ?? NestedRegression
                .Of(
                    [.. Deterministic(most), Level(most), .. Autoregression.Lags(steps, most, most)],
                    steps.AsMemory(most),
                    work
                )
                .BestCount(terms + 1, terms + 1 + most, steps.Length - most, penalty: 2)
                - terms
                - 1;
        NestedRegression regression = NestedRegression.Of(
            [.. Deterministic(lags), .. Autoregression.Lags(steps, lags, lags), Level(lags)],
            steps.AsMemory(lags),
            work
        );
        return regression.FitsExactly(terms + lags + 1)
            ? throw new CointegrationException(
                ErrorId.DeterministicSeries,
                $"The series follows an exact recursion with {ShowCount(lags, "lagged step")}; "
                    + "a series with random steps is needed."
            )
            : (regression.LastTRatio(terms + lags + 1, steps.Length - lags), lags);
    }

    private static UnitRootResult Describe(
        Sample sample,
        double statistic,
        int lags,
        Trend trend,
        int series,
        int rows,
        double alpha
    )
    {
        Require.Level(alpha);
        MacKinnonTable table = MacKinnonTable.For(trend, series);
        double[] critical = table.FiniteSampleCriticalValues(rows);
        double p = table.PValue(statistic);
        int level = critical.Length > 0 ? Array.IndexOf(TabulatedLevels, alpha) : -1;
        bool tableDisagrees = level >= 0 && (p <= alpha) != (statistic < critical[level]);
        return new UnitRootResult(sample)
        {
            Method = "MacKinnon",
            Statistic = statistic,
            PValue = p,
            Alpha = alpha,
            CriticalValue = table.CriticalValue(alpha),
            Trend = trend.ToString(),
            Lag = lags,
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
