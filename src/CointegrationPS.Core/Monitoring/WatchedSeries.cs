using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One series of a monitor. It keeps every point, so that each update computes the whole path anew and the schedule
/// cannot matter.
/// </summary>
/// <param name="Group">Its name in a panel.</param>
/// <param name="Model">The model, with a formula's fitted parameters as its start.</param>
/// <param name="HistoryLength">How many of the points lie before the first that is judged.</param>
/// <param name="StampsInUtc">Whether a stamp's offset is taken off, or the stamp means its date as written.</param>
/// <param name="Logged">For x, y and each control, whether it is a logarithm.</param>
/// <param name="Points">The first history and all points since.</param>
internal sealed record WatchedSeries(
    string? Group,
    ModelChoice Model,
    int HistoryLength,
    bool StampsInUtc,
    bool[] Logged,
    StoredSample Points
)
{
    /// <summary>The present relation, for a person to read.</summary>
    public string Equation { get; init; } = "";

    public TimePoint? AlarmTime { get; init; }

    /// <summary>Raised by a detector that is gone. Nothing can judge it again, so it stands.</summary>
    public TimePoint? InheritedAlarm { get; init; }

    /// <summary>Null until the history has been calibrated.</summary>
    public Calibration? Calibration { get; init; }

    /// <summary>The points after the history at which it expires; null if it runs on.</summary>
    public int? Horizon { get; init; }

    /// <summary>Null unless its seasons differ from those of the monitor's settings.</summary>
    public TermChoice? OwnTerms { get; init; }

    /// <summary>Whether it came from a screen, and so is put together from two series that are found by name.</summary>
    public bool IsPair { get; init; }

    public Restart[] Restarts { get; init; } = [];

    /// <summary>When a run last brought new rows, in UTC.</summary>
    public DateTime LastArrival { get; init; }

    public static WatchedSeries Of(Sample history, MonitorSettings settings, TermChoice terms) =>
        new(
            history.Labels.Group,
            settings.Model,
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
            IsPair = history.Labels.SearchPValue is not null && history.Controls.Length == 0,
        };

    /// <summary>The names of x and y before any logarithm.</summary>
    public (string X, string Y) Names() =>
        (
            new Control(Points.XName, []) { IsLogged = Logged[0] }.OriginalName,
            new Control(Points.YName, []) { IsLogged = Logged[1] }.OriginalName
        );

    /// <summary>All points, on the calendar of the history.</summary>
    public Sample ToSample() =>
        Points.ToSample(new(Group, Points.XName, Points.YName), Logged, Calendar.Of(Points.Times[..HistoryLength]));

    /// <summary>How many of the points lie before its last restart.</summary>
    public int RowsBeforeRestart() =>
        Restarts is [.., Restart last] ? Points.Times.Count(time => time.Key < last.At.Key) : 0;

    /// <summary>
    /// All points from that time on become the history. Null for a restart that is on record, since a job may go on
    /// asking for it; only to end an expiry is it made again.
    /// </summary>
    public WatchedSeries? RestartedAt(TimePoint time, int? horizon, bool hasExpired)
    {
        Sample all = ToSample();
        int first = TermBuilder.RowsBefore(all, time);
        if (first == all.Length)
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                $"-RestartAt {time.ValueText} is after the latest point, {all.Times[^1]}."
            );
        }

        bool isOnRecord = Restarts.Any(restart => restart.Asked == time || restart.At == all.Times[first]);
        return isOnRecord && !(hasExpired && horizon is null)
            ? null
            : this with
            {
                Restarts = [.. Restarts, new(all.Times[first], AlarmTime, time)],
                HistoryLength = Math.Max(first, StrayEnd.LastSolidRow(all)) + 1,
                Horizon = horizon,
                Calibration = null,
                AlarmTime = null,
                InheritedAlarm = null,
            };
    }
}
