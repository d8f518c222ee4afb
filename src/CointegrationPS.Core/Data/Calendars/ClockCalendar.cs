namespace CointegrationPS.Data.Calendars;

/// <summary>
/// Several points a day, round the clock or in trading hours. Nights and weekends without points are no gaps.
/// </summary>
internal sealed class ClockCalendar : Calendar
{
    private readonly double _step;
    private readonly WorkingDays _days;
    private readonly TradingHours? _hours;
    private readonly Weekend? _weekend;

    public ClockCalendar(TimePoint[] times, double step)
    {
        int[] afterGaps =
        [
            .. Enumerable
                .Range(1, times.Length - 1)
                .Where(row => Math.Round((times[row].Key - times[row - 1].Key) / step) > 1),
        ];
        (_step, _days, _hours) = (step, new WorkingDays(times), TradingHours.Of(times, afterGaps));
        _weekend = _hours is { ClosesAtNight: true } ? null : Weekend.Of(times, afterGaps);
    }

    public override (double Count, string Unit) Step =>
        _step < TimeSpan.MicrosecondsPerHour
            ? (_step / TimeSpan.MicrosecondsPerMinute, "minutes")
            : (_step / TimeSpan.MicrosecondsPerHour, "hours");

    public override bool IsWithinDays => true;

    private long PerDay =>
        _hours is null ? (long)(TimePoint.MicrosecondsPerDay / _step)
        : _hours.ClosesAtNight ? _hours.Latest.Length
        : _hours.All.Length;

    public override long Advance(TimePoint from, TimePoint to)
    {
        long days = _days.Between(WorkingDays.DayOf(from), WorkingDays.DayOf(to));
        long steps =
            _weekend?.LiesBetween(from, to) == true ? 1
            : _hours is null ? (days * PerDay) + (long)Math.Round((to.Clock - from.Clock) / _step)
            : _hours.IsClosedBetween(from, to) && (days > 0 || !_hours.ClosesAtNight)
                ? 1 + (Math.Max(0, days - 1) * PerDay)
            : (days * PerDay) + _hours.Rank(to) - _hours.Rank(from);

        // A point on a closed day follows those of the working day before it.
        return steps < 0 ? steps + PerDay : steps;
    }

    public override TimePoint Next(TimePoint time)
    {
        long day = WorkingDays.DayOf(time);
        double clock = _hours?.Latest.FirstOrDefault(hour => hour > time.Clock, TimePoint.MicrosecondsPerDay)
            ?? time.Clock + _step;
        if (clock >= TimePoint.MicrosecondsPerDay)
        {
            day = _weekend is null ? _days.After(day) : day + 1;
            clock = _hours?.Latest[0] ?? (clock - TimePoint.MicrosecondsPerDay);
        }

        TimePoint next = new(TimeUnit.Date, (day * TimePoint.MicrosecondsPerDay) + clock);
        return _weekend?.Skip(next) ?? next;
    }
}
