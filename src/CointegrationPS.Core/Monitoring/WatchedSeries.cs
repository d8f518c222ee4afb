using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Specification.Relation;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One series of a monitor. It keeps every point, so that each update computes the whole path anew and the schedule
/// cannot matter.
/// </summary>
/// <param name="Group">Its name in a panel.</param>
/// <param name="Equation">The calibrated model, for a person to read.</param>
/// <param name="AlarmTime">Set once, and never moved.</param>
/// <param name="RelationPValue">Of no relation in the history.</param>
/// <param name="Calibration">What the history settled.</param>
/// <param name="Model">The model, with a formula's fitted parameters as its start.</param>
/// <param name="HistoryLength">How many of the points are history.</param>
/// <param name="Points">The history and all points since.</param>
internal sealed record WatchedSeries(
    string? Group,
    string Equation,
    TimePoint? AlarmTime,
    double RelationPValue,
    Calibration Calibration,
    ModelChoice Model,
    int HistoryLength,
    StoredSample Points
)
{
    public static WatchedSeries Calibrate(Sample history, MonitorSettings settings, Work work)
    {
        ModelFit fit = ModelFit.ForTesting(history, new RegressionModel(settings.Model.Create(), settings.Terms), work);
        Calibration calibration = Calibration.Of(fit, settings, work.Part("Calibrating", 0, 0.7));
        double p = RelationTest
            .Run(fit, settings.Draws, settings.Seed, settings.Alpha, work.Part("Calibrating", 0.7, 1))
            .PValue;
        return new WatchedSeries(
            history.Labels.Group,
            fit.Equation,
            null,
            p,
            calibration,
            fit.Model.Curve.StartingAt(fit.Curve),
            history.Length,
            StoredSample.Of(history)
        );
    }
}
