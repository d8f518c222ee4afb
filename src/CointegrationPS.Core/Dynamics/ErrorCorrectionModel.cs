using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Systems;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The error-correction model: each series' step is a regression on the last deviation from the relation, on earlier
/// steps of all, and on what the dates fix. Its levels are x, every control, the deviation and y, in that order.
/// </summary>
internal sealed class ErrorCorrectionModel
{
    private const int SpareRows = 8;
    private const int MostLags = 100;

    /// <summary>
    /// A forecast has an equation for the deviation in place of that for y, and lets a stationary control return to its
    /// mean. For a line in I(1) series the two forms are the same.
    /// </summary>
    public ErrorCorrectionModel(ModelFit fit, int? lag, bool forForecast, Work work)
    {
        fit.Sample.RequireFewControls();
        Control[] controls = fit.Sample.Controls;
        int[] random = [.. Enumerable.Range(1, controls.Length).Where(series => !controls[series - 1].IsDeterministic)];
        (Lags, Deviation) = (ChooseLags(fit, lag, work), controls.Length + 1);
        Series = [0, .. random, forForecast ? Deviation : Deviation + 1];
        Stationary = Array.FindAll(random, series =>
            new Diagnosis(controls[series - 1].Values, fit.Sample.Positions, work).IsStationary(
                StationarityCheck.ForRegressors
            )
        );
        ShortRun =
        [
            .. Source.PastSteps(Series[^1] + 1, Lags).Where(source => Series.Contains(source.Series)),
            .. Stationary.Where(_ => forForecast).Select(Source.Level),
        ];
    }

    public int Lags { get; }

    /// <summary>False for a vector autoregression in the steps alone.</summary>
    public bool Corrects { get; init; } = true;

    /// <summary>Its place among the levels.</summary>
    public int Deviation { get; }

    /// <summary>The places of the levels that have an equation.</summary>
    public int[] Series { get; }

    /// <summary>The places of the controls that are plainly stationary.</summary>
    public int[] Stationary { get; }

    /// <summary>The regressors of every equation, beside the last deviation and what the dates fix.</summary>
    public Source[] ShortRun { get; }

    public static double[][] Levels(Sample sample, FittedModel relation) =>
        [
            [.. sample.X],
            .. sample.Controls.Select(control => control.Values.ToArray()),
            relation.ResidualsOf(sample),
            [.. sample.Y],
        ];

    public DifferenceEquation[] Estimate(double[][] levels, double[][] fixedSteps) =>
        DifferenceEquation.Fit(
            levels,
            Series,
            Corrects ? [.. ShortRun, Source.Level(Deviation)] : ShortRun,
            fixedSteps,
            Lags + 1
        );

    /// <summary>The user's, if the series can carry so many; else by BIC.</summary>
    private static int ChooseLags(ModelFit fit, int? given, Work work)
    {
        int series = fit.Sample.RandomRegressors.Length + 1;
        int beside = fit.ParameterCount + series + SpareRows;
        fit.Sample.RequireUsable(Math.Max(Resampling.Shortest, beside + series + 1), "error correction in this model");
        fit.Sample.RequireRandomX();
        int most = Math.Min(MostLags, (fit.Sample.Length - beside) / (series + 1));
        int lags = given ?? Math.Min(most, LagOrders.Of(fit, work).Joint);
        Require.Between("Lag", lags, 0, most, ErrorId.InvalidLag, $" for {fit.Sample.Length} points");
        return lags;
    }
}
