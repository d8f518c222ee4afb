namespace CointegrationPS.Data.Calendars;

/// <summary>
/// Several points a day, round the clock or in trading hours. Nights and weekends without points are no gaps.
/// </summary>
internal sealed class ClockCalendar : Calendar
{
    private const int FewestDaysForHours = 3;

    private readonly double _step;
    private readonly WorkingDays _days;

    /// <summary>The times of day that usually have a point; null if all do.</summary>
    private readonly double[]? _hours;

    // In UTC the trading hours move with summer time, so there may be two of each.
    private readonly HashSet<double> _openings = [];
    private readonly HashSet<double> _closings = [];

    public ClockCalendar(TimePoint[] times, double step)
    {
        (_step, _days) = (step, new WorkingDays(times));
        int[] mornings =
        [
            .. Enumerable
                .Range(1, times.Length - 1)
                .Where(row => WorkingDays.DayOf(times[row]) != WorkingDays.DayOf(times[row - 1])),
        ];
        bool closesAtNight =
            2 * mornings.Count(row => times[row].Key - times[row - 1].Key > 1.5 * step) > mornings.Length;
        if (mornings.Length >= FewestDaysForHours - 1 && closesAtNight)
        {
            _hours = [.. Usual(times).Order()];
            _openings = [.. Usual(mornings.Select(row => times[row]))];
            _closings = [.. Usual(mornings.Select(row => times[row - 1]))];
        }
    }

    public override (double Count, string Unit) Step =>
        _step < TimeSpan.MicrosecondsPerHour
            ? (_step / TimeSpan.MicrosecondsPerMinute, "minutes")
            : (_step / TimeSpan.MicrosecondsPerHour, "hours");

    public override bool IsWithinDays => true;

    private long PerDay => _hours?.Length ?? (long)(TimePoint.MicrosecondsPerDay / _step);

    public override long Advance(TimePoint from, TimePoint to)
    {
        long days = _days.Between(WorkingDays.DayOf(from), WorkingDays.DayOf(to));
        long steps =
            days > 0 && _closings.Contains(from.Clock) && _openings.Contains(to.Clock) ? 1 + ((days - 1) * PerDay)
            : _hours is null ? (days * PerDay) + (long)Math.Round((to.Clock - from.Clock) / _step)
            : (days * PerDay) + Rank(to) - Rank(from);

        // A point on a closed day follows those of the working day before it.
        return steps < 0 ? steps + PerDay : steps;
    }

    public override TimePoint Next(TimePoint time)
    {
        long day = WorkingDays.DayOf(time);
        double later = _hours is null
            ? time.Clock + _step
            : _hours.FirstOrDefault(hour => hour > time.Clock, TimePoint.MicrosecondsPerDay);
        (day, later) =
            later < TimePoint.MicrosecondsPerDay
                ? (day, later)
                : (_days.After(day), _hours?[0] ?? (later - TimePoint.MicrosecondsPerDay));
        return new TimePoint(TimeUnit.Date, (day * TimePoint.MicrosecondsPerDay) + later);
    }

    private static IEnumerable<double> Usual(IEnumerable<TimePoint> times)
    {
        KeyValuePair<double, int>[] counts = [.. times.CountBy(time => time.Clock)];
        int most = counts.Max(count => count.Value);
        return counts.Where(count => 4 * count.Value >= most).Select(count => count.Key);
    }

    private int Rank(TimePoint time) =>
        Array.BinarySearch(_hours!, time.Clock) is int found and >= 0
            ? found
            : ~Array.BinarySearch(_hours!, time.Clock) - 1;
}
