namespace CointegrationPS.Data.Calendars;

/// <summary>A point a day, on every day or on business days.</summary>
internal sealed class DayCalendar(TimePoint[] times) : Calendar
{
    private static readonly string[] Names = "Mon Tue Wed Thu Fri Sat Sun".Split(' ');

    private readonly WorkingDays _days = new(times);

    /// <summary>Null unless all stamps have one time of day.</summary>
    private readonly double? _clock = times.All(time => time.Clock == times[0].Clock) ? times[0].Clock : null;

    public override (double Count, string Unit) Step => (1, _days.AreAll ? "days" : "business days");

    public override long Advance(TimePoint from, TimePoint to) =>
        _days.Between(WorkingDays.DayOf(from), WorkingDays.DayOf(to));

    public override TimePoint Next(TimePoint time) => At(_days.After(WorkingDays.DayOf(time)), time);

    public override double PeriodOf(TimePoint time) => WorkingDays.DayOf(time);

    public override TimePoint? Stamp(TimePoint time) => At(WorkingDays.DayOf(time), time);

    public override (int Number, string Name)? SeasonOf(TimePoint time)
    {
        int weekday = _days.WeekdayOf(WorkingDays.DayOf(time));
        return (weekday, Names[weekday]);
    }

    private TimePoint At(long day, TimePoint like) =>
        new(TimeUnit.Date, (day * TimePoint.MicrosecondsPerDay) + (_clock ?? like.Clock));
}
