using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Cointegration;

/// <summary>Engle and Granger's (1987) test: the augmented Dickey-Fuller ratio of the residuals.</summary>
internal sealed class EngleGrangerTest : TableTest
{
    public override string[] Uses => [nameof(CointegrationSettings.Lag)];

    /// <summary>
    /// For any model: each further parameter of a curve counts as one more series, and a note says what that is worth.
    /// </summary>
    public CointegrationResult Approximately(ModelFit fit, double alpha, Work work)
    {
        int series = Math.Clamp(fit.CurveParameterCount + fit.Sample.Controls.Length, 1, MacKinnonTable.MostSeries);
        CointegrationResult result = Decide(fit, Vectors.Centred(fit.Residuals), series, new(alpha), work);
        return Uncovered(fit) is string what
            ? result with
            {
                OwnNotes = [$"The table does not cover {what}, so this p-value does not hold and is often too small."],
            }
            : result;
    }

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
