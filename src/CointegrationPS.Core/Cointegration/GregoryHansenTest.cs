using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Cointegration.Statistics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Cointegration;

/// <summary>
/// Gregory and Hansen's (1996) test of no relation against one with a break at an unknown date. Their table assumes a
/// steady variance, so draws that repeat the search take its place.
/// </summary>
internal sealed class GregoryHansenTest : ICointegrationTest
{
    private const int MostLags = 24;

    /// <summary>Time and memory grow with the square of the parameters times the lags.</summary>
    private const int MostParameters = 60;

    public string[] Uses => [nameof(CointegrationSettings.Lag), nameof(CointegrationSettings.BreakIn)];

    public CointegrationResult Run(ModelFit fit, CointegrationSettings settings, Work work)
    {
        FixedRegressorWorld world = CombinedTest.WorldOf(fit, "Gregory and Hansen's test");
        int n = fit.Sample.Length;
        int lags = settings.Lag ?? LagOrders.Of(fit, work).Own;
        Require.Between("Lag", lags, 0, Math.Min(MostLags, n / 4), ErrorId.InvalidLag, $" for {n} points");
        Require.Within(
            fit.ParameterCount,
            MostParameters,
            "parameters in Gregory and Hansen's test",
            "Give fewer seasons or controls."
        );
        LeastDickeyFuller CreateSearch() => new(world.Columns, fit.Sample.X, settings.BreakIn, lags, work);
        FixedRegressorWorld.Measure CreateMeasure()
        {
            LeastDickeyFuller search = CreateSearch();
            return errors => [-search.Of(errors).TRatio];
        }

        (double ratio, int row) = CreateSearch().Of(fit.Residuals);
        Resampling.RequireDefined([ratio], fit);
        Scores scores = world.Run(CreateMeasure, settings.Plan, work)[0];
        CointegrationResult result = CointegrationResult.Drawn(
            nameof(CointegrationTest.GregoryHansen),
            fit,
            scores,
            settings
        );
        return result with
        {
            Claim = $"{result.Claim}, even with a break in {settings.BreakIn.ToString().ToLowerInvariant()}",
            Statistic = ratio,
            CriticalValue = -result.CriticalValue,
            Lag = lags,
            BreakRow = row,
        };
    }
}
