namespace CointegrationPS.Data.Calendars;

/// <summary>A point a day, on every day, on business days or on chosen days of the week.</summary>
internal sealed class DayCalendar(TimePoint[] times) : Calendar
{
    private const double LeastOnChosenDays = 0.9;
    private const double LeastFilled = 0.6;

    private static readonly string[] Names = "Mon Tue Wed Thu Fri Sat Sun".Split(' ');

    private readonly WorkingDays _days = new(times);

    /// <summary>Null unless all stamps have one time of day.</summary>
    private readonly double? _clock = times.All(time => time.Clock == times[0].Clock) ? times[0].Clock : null;

    public override (double Count, string Unit) Step =>
        _days.PerWeek switch
        {
            WorkingDays.Week => (1, "days"),
            >= 4 => (1, "business days"),
            int chosen => (WorkingDays.Week / (double)chosen, "days"),
        };

    /// <summary>Null unless the points keep to a few days of the week, and most such days have one.</summary>
    public static DayCalendar? FindChosenWeekdays(TimePoint[] times)
    {
        DayCalendar calendar = new(times);
        long[] days = Array.ConvertAll(times, WorkingDays.DayOf);
        double chosenDays = calendar._days.PerWeek * (days[^1] - days[0] + 1.0) / WorkingDays.Week;
        bool keepsToThem =
            times.Length >= 2 * FewestForStep
            && calendar._days.PerWeek is > 1 and < 5
            && days.Distinct().Count() == days.Length
            && days.Count(calendar._days.IsOpen) >= Math.Max(LeastOnChosenDays * days.Length, LeastFilled * chosenDays);
        calendar.UsualStep = TimePoint.MicrosecondsPerDay * WorkingDays.Week / calendar._days.PerWeek;
        return keepsToThem ? calendar : null;
    }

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
