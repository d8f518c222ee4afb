namespace CointegrationPS.Data.Calendars;

/// <summary>A point every week or every few. A period is the calendar week, from Monday to Sunday.</summary>
internal sealed class WeekCalendar : Calendar
{
    /// <summary>The mean step of half months is over a day from that of fortnights.</summary>
    private const double NearWeeks = 0.25;

    /// <summary>A series may change its day of the week, so only the latest points say which is next.</summary>
    private const int Latest = 9;

    private const int Sunday = 6;

    private readonly int _weeks;
    private readonly long _usualDay;

    /// <summary>Summer time moves a Monday's midnight to the Sunday before, for over half of each year.</summary>
    private readonly bool _sundaysAreMondays;

    private WeekCalendar(TimePoint[] times, int weeks)
    {
        long[] days = [.. times.TakeLast(Latest).Select(WorkingDays.DayOf)];
        (_weeks, _usualDay) = (weeks, days.GroupBy(WorkingDays.Weekday).MaxBy(alike => alike.Count())!.Last());
        _sundaysAreMondays =
            WorkingDays.Weekday(_usualDay) == Sunday
            && times.Count(time => WorkingDays.Weekday(WorkingDays.DayOf(time)) == 0)
                >= WorkingDays.LeastUsualShare * times.Length;
    }

    public override (double Count, string Unit) Step => (_weeks, "weeks");

    public override string Division => "week";

    private int Days => _weeks * WorkingDays.Week;

    public static WeekCalendar? Find(TimePoint[] times, double? step)
    {
        double days = step / TimePoint.MicrosecondsPerDay ?? 0;
        int weeks = (int)Math.Round(days / WorkingDays.Week);
        return weeks > 0 && Math.Abs(days - (weeks * WorkingDays.Week)) < NearWeeks ? new(times, weeks) : null;
    }

    public override long Advance(TimePoint from, TimePoint to) =>
        (long)Math.Round((to.Key - from.Key) / TimePoint.MicrosecondsPerDay / Days);

    public override TimePoint Next(TimePoint time)
    {
        long day = WorkingDays.DayOf(time);
        long usual = _usualDay + (WorkingDays.Week * (long)Math.Round((day - _usualDay) / (double)WorkingDays.Week));
        return new(TimeUnit.Date, time.Key + ((usual + Days - day) * TimePoint.MicrosecondsPerDay));
    }

    /// <summary>
    /// Its Monday. A time zone can move a stamp by a day, so one next to the usual day counts as that.
    /// </summary>
    public override double PeriodOf(TimePoint time)
    {
        long day = WorkingDays.DayOf(time);
        long usual = _usualDay + (Days * (long)Math.Round((day - _usualDay) / (double)Days));
        bool isUsual = Math.Abs(day - usual) <= 1 || _weeks > 1;
        return MondayOf(isUsual ? usual + (_sundaysAreMondays ? 1 : 0) : day);
    }

    public override double PeriodAsWritten(TimePoint time) => MondayOf(WorkingDays.DayOf(time));

    private static long MondayOf(long day) => day - WorkingDays.Weekday(day);
}
