using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Monitoring;

internal static class MonitorNotes
{
    /// <summary>Those that hold until something changes.</summary>
    public static IEnumerable<string> Standing(MonitorResult status, WatchedSeries series)
    {
        if (series.Calibration is { Evidence.IsShown: false } calibration && !status.KnownRelation)
        {
            yield return $"In the history: {RelationWords.Of(calibration.Evidence, status.Sample)} So there may be "
                + "nothing to watch, and false alarms are likely. If you know that there is, as for a peg, give "
                + "-KnownRelation.";
        }

        if (status.Status == MonitorResult.Stable && Math.Abs(status.ZScore ?? 0) > status.Limit)
        {
            yield return $"The latest point is {Show(Math.Abs(status.ZScore!.Value), 2)} standard deviations "
                + "from the relation. "
                + "Three such points in a row make it Outside.";
        }

        if (status.Stale)
        {
            yield return $"The feed is stale: its latest point is {status.Sample.Times[^1]}, and no new row has come "
                + $"since {TimePoint.FromDate(series.LastArrival.Date)}.";
        }

        if (status.Status == MonitorResult.Expired)
        {
            yield return $"The horizon of {status.Horizon} points has passed. To run on with all points as history, "
                + $"give -RestartAt {status.Sample.Times[0].ValueText} and no -Horizon.";
        }
    }

    public static MonitorResult With(MonitorResult status, string? note) =>
        note is null ? status : status with { OwnNotes = [.. status.OwnNotes, note] };

    public static string? IfIdle(MonitorResult status) =>
        status.NewRows > 0 ? null : $"There are no new rows; the latest point is still {status.Sample.Times[^1]}.";

    public static string? OfAlarm(WatchedSeries before, MonitorResult now) =>
        before.InheritedAlarm is not null
            ? "An earlier version's detector raised this alarm. It stands until you restart the watch."
        : before.AlarmTime?.AsPeriodOf(now.Sample.PeriodMonths) is not TimePoint raised || now.Alarm == raised ? null
        : now.Alarm is null
            ? $"The alarm at {raised} is withdrawn: with the rows and settings as they are now, there is none."
        : $"With the late or corrected rows, the alarm at {raised} has moved to {now.Alarm}.";

    /// <summary>One that began and ended between two runs would leave no trace.</summary>
    public static string? OfPassedSpell(Stint stint, HashSet<TimePoint> newTimes)
    {
        TimePoint[] times = stint.Points.Times;
        int last =
            stint.Track is Track track && track.OutsideFrom(times.Length - 1) is null
                ? Enumerable
                    .Range(0, times.Length)
                    .LastOrDefault(row => track.OutsideFrom(row) is not null && newTimes.Contains(times[row]), -1)
                : -1;
        return last < 0
            ? null
            : $"It was Outside from {times[stint.Track!.OutsideFrom(last)!.Value]} to {times[last]}.";
    }

    public static string? OfGaps(Delivery delivery)
    {
        Sample all = delivery.Merged;
        string places = ShowList(
            all.Gaps.Where(row => delivery.NewTimes.Contains(all.TimeAt(row)))
                .Select(row => $"{all.TimeAt(row - 1)} and {all.TimeAt(row)}"),
            3
        );
        return places.Length == 0
            ? null
            : $"There is a gap between {places}. The points are "
                + "treated as consecutive until a later delivery fills it.";
    }
}
