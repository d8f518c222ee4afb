using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Screening;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One series of a monitor. It keeps every point, so that each update computes the whole path anew and the schedule
/// cannot matter.
/// </summary>
/// <param name="Group">Its name in a panel.</param>
/// <param name="Equation">The calibrated model, for a person to read.</param>
/// <param name="AlarmTime">As the points held give it, unless it is inherited.</param>
/// <param name="RelationPValue">Of no relation in the history.</param>
/// <param name="Calibration">What the history settled; null if that was for a detector that is gone.</param>
/// <param name="Model">The model, with a formula's fitted parameters as its start.</param>
/// <param name="HistoryLength">How many of the points are history.</param>
/// <param name="StampsInUtc">Whether a stamp's offset is taken off, or the stamp means its date as written.</param>
/// <param name="Logged">For x, y and each control, whether it is a logarithm.</param>
/// <param name="Points">The history and all points since.</param>
internal sealed record WatchedSeries(
    string? Group,
    string Equation,
    TimePoint? AlarmTime,
    double RelationPValue,
    Calibration? Calibration,
    ModelChoice Model,
    int HistoryLength,
    bool StampsInUtc,
    bool[] Logged,
    StoredSample Points
)
{
    /// <summary>Raised by a detector that is gone. Nothing can judge it again, so it stands.</summary>
    public TimePoint? InheritedAlarm { get; init; }

    /// <summary>Null unless its seasons differ from those of the monitor's settings.</summary>
    public TermChoice? OwnTerms { get; init; }

    public static WatchedSeries Calibrate(Sample history, MonitorSettings settings, TermChoice terms, Work work)
    {
        ModelFit fit = ModelFit.ForTesting(history, new RegressionModel(settings.Model.Create(), terms), work);
        Calibration calibration = Calibration.Of(fit, settings, work.Part("Calibrating", 0, 0.7));
        DrawSchedule schedule = new(
            settings.Draws == Resampling.DefaultDraws ? null : settings.Draws,
            Math.Max(settings.Alpha, RelationEvidence.UsualLevel)
        );
        double p = new RelationInquiry(schedule, settings.Seed, work.Part("Calibrating", 0.7, 1)).Of(fit).PValue ?? 1;
        return new WatchedSeries(
            history.Labels.Group,
            fit.Equation,
            null,
            p,
            calibration,
            fit.Curve.Store().Model,
            history.Length,
            history
                .Times.Where(time => time.OffsetMinutes != 0)
                .Select(time => time.IsInUtc)
                .FirstOrDefault(history.Calendar.IsWithinDays),
            Array.ConvertAll(history.Columns(), column => column.IsLogged),
            StoredSample.Of(history)
        )
        {
            OwnTerms =
                (terms.Seasonal, terms.Period) == (settings.Terms.Seasonal, settings.Terms.Period) ? null : terms,
        };
    }

    /// <summary>The names of its two series, if it is a pair from a screen.</summary>
    public (string X, string Y)? AsPair()
    {
        string x = new Control(Points.XName, []) { IsLogged = Logged[0] }.OriginalName;
        string y = new Control(Points.YName, []) { IsLogged = Logged[1] }.OriginalName;
        return Points.Controls.Length == 0 && Group == RelatedPair.NameOf(x, y) ? (x, y) : null;
    }

    /// <summary>All points, on the calendar of the history.</summary>
    public Sample ToSample() =>
        Points.ToSample(new(Group, Points.XName, Points.YName), Logged, Calendar.Of(Points.Times[..HistoryLength]));
}
