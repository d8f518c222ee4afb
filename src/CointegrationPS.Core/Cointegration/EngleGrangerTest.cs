using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>Engle and Granger's (1987) test: the augmented Dickey-Fuller ratio of the residuals.</summary>
internal sealed class EngleGrangerTest : TableTest
{
    public override string[] Uses => [nameof(CointegrationSettings.Lag)];

    protected override CointegrationResult Measure(
        CointegrationResult blank,
        double[] residuals,
        Trend trend,
        CointegrationSettings settings,
        Work work
    )
    {
        (double statistic, int lags) = DickeyFuller.TRatio(
            residuals,
            Trend.None,
            blank.Sample.Positions,
            settings.Lag,
            work
        );
        return blank with { Test = nameof(CointegrationTest.EngleGranger), Statistic = statistic, Lag = lags };
    }
}
