using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Monitoring;

/// <summary>One watched series after a run, and where it stands.</summary>
internal sealed record SeriesUpdate(WatchedSeries Series, MonitorResult Status)
{
    /// <summary>Without a delivery, the series is only looked at.</summary>
    public static SeriesUpdate Of(
        WatchedSeries before,
        MonitorSettings settings,
        Sample? delivered,
        WatchRequest request,
        Work work
    )
    {
        Delivery delivery = new(before, delivered, request.AcceptsRevisions);
        Stint stint = new(Merged(before, delivery, request), delivery.Merged, settings, work);

        // Only a delivery that is up to date can end an alarm.
        TimePoint? alarm = delivery.IsCurrent ? stint.Alarm : before.AlarmTime ?? stint.Alarm;
        WatchedSeries series = Settled(stint, alarm);
        string? gap = MonitorNotes.OfGaps(delivery);
        MonitorResult status = MonitorResult.Of(series, stint, settings) with
        {
            Withdrawn = alarm is null ? before.AlarmTime : null,
            Stale = request.IsStale(delivery.Merged, series.LastArrival),
            NewRows = delivery.NewTimes.Count,
            RevisedRows = delivery.RevisedRows,
            Gap = gap is not null,
        };
        string?[] notes =
        [
            .. MonitorNotes.Standing(status, series),
            MonitorNotes.OfAlarm(before, status),
            MonitorNotes.OfPassedSpell(stint, delivery.NewTimes),
            .. delivered?.Labels.Notes ?? [],
            .. delivery.Notes(),
            .. status.OwnNotes,
            gap,
        ];
        return new(series, status with { OwnNotes = [.. notes.OfType<string>()] });
    }

    /// <summary>The same if that restart has been made before.</summary>
    public SeriesUpdate RestartedAt(TimePoint time, MonitorSettings settings, WatchRequest request, Work work)
    {
        if (Series.RestartedAt(time, request.Horizon, Status.Status == MonitorResult.Expired) is not WatchedSeries anew)
        {
            return this;
        }

        SeriesUpdate after = Of(anew, settings, null, request, work);
        return after with
        {
            Status = after.Status with { NewRows = Status.NewRows, RevisedRows = Status.RevisedRows, Gap = Status.Gap },
        };
    }

    /// <summary>
    /// As on a first run, the latest points of a large delivery are judged, and not taken for normal.
    /// </summary>
    private static int LearntFrom(WatchedSeries before, int length)
    {
        int first = before.RowsBeforeRestart();
        int least = Math.Max(before.HistoryLength + 1, first + Track.ShortestHistory(0));
        return length - NewSeries.HeldBack(length, AlarmLevel.UsualSpan, first, least);
    }

    private static WatchedSeries Merged(WatchedSeries before, Delivery delivery, WatchRequest request)
    {
        bool isLearning = before is { Calibration: null, Restarts: [_, ..] };
        return !delivery.HasChanged
            ? before
            : before with
            {
                Points = StoredSample.Of(delivery.Merged),
                HistoryLength = isLearning
                    ? Math.Max(delivery.HistoryLength, LearntFrom(before, StrayEnd.LastSolidRow(delivery.Merged) + 1))
                    : delivery.HistoryLength,
                Calibration = delivery.HistoryChanged ? null : before.Calibration,
                LastArrival = delivery.NewTimes.Count > 0 ? request.Now : before.LastArrival,
            };
    }

    private static WatchedSeries Settled(Stint stint, TimePoint? alarm) =>
        stint.Series with
        {
            AlarmTime = alarm,
            Equation = stint.Relation?.Fit.Equation ?? "",
        };
}
