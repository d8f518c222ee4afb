using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Monitoring;

/// <summary>One watched series after a run, and where it stands. </summary>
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
        TimePoint? withdrawn = alarm is null ? before.AlarmTime : null;
        string? ofAlarm = MonitorNotes.OfAlarm(before, alarm);
        if (
            request.RestartAt is TimePoint time
            && series.RestartedAt(time, request.Horizon) is WatchedSeries restarted
            && restarted != series
        )
        {
            stint = new(restarted, restarted.ToSample(), settings, work);
            (series, ofAlarm) = (Settled(stint, null), null);
        }

        string? gap = MonitorNotes.OfGaps(delivery);
        MonitorResult status = MonitorResult.Of(series, stint, settings) with
        {
            Withdrawn = withdrawn,
            Stale = request.IsStale(delivery.Merged, series.LastArrival),
            NewRows = delivery.NewTimes.Count,
            RevisedRows = delivery.RevisedRows,
            Gap = gap is not null,
        };
        string?[] notes =
        [
            .. MonitorNotes.Standing(status, series),
            ofAlarm,
            .. delivered?.Labels.Notes ?? [],
            .. delivery.Notes(),
            .. status.OwnNotes,
            gap,
        ];
        return new(series, status with { OwnNotes = [.. notes.OfType<string>()] });
    }

    private static WatchedSeries Merged(WatchedSeries before, Delivery delivery, WatchRequest request)
    {
        bool isLearning = before is { Calibration: null, Restarts: [_, ..] };
        return !delivery.HasChanged
            ? before
            : before with
            {
                Points = StoredSample.Of(delivery.Merged),
                HistoryLength = isLearning ? delivery.Merged.Length : delivery.HistoryLength,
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
