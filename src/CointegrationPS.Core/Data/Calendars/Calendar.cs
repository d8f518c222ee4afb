namespace CointegrationPS.Data.Calendars;

/// <summary>
/// The rule by which a series' times follow each other. Trend, seasons, gaps, the monitor, forecasts and panels all go
/// by it, and never by counting rows.
/// </summary>
internal abstract class Calendar
{
    /// <summary>
    /// Regular steps that differ by more are of different frequencies. Business days are 1.4 days apart.
    /// </summary>
    private const double SameFrequency = 1.5;

    /// <summary>Fewer times cannot show their step.</summary>
    protected const int FewestForStep = 4;

    /// <summary>Holidays move a few dates off any pattern.</summary>
    private const double LeastForeseenShare = 0.75;

    private const int LatestSteps = 60;

    /// <summary>That of the periods: monthly dates are months.</summary>
    public TimeUnit Unit { get; private set; }

    /// <summary>In the keys of that unit; null if the times do not show one.</summary>
    public double? UsualStep { get; protected set; }

    /// <summary>
    /// The name of periods that the unit does not give, such as weeks. Stamps are then matched by these periods, with
    /// those of series that have the same.
    /// </summary>
    public virtual string? Division => null;

    /// <summary>One step in words, as so many of a unit.</summary>
    public abstract (double Count, string Unit) Step { get; }

    /// <summary>Whether a day has several points, so that a stamp is an instant.</summary>
    public virtual bool IsWithinDays => false;

    public static Calendar Of(TimePoint[] times)
    {
        TimePoint[] periods = Frequency.ToDaysOrPeriods(times);
        (TimeUnit unit, double? step) = (periods[0].Unit, RegularStep.Of(periods));
        Calendar? known = (unit, step) switch
        {
            (TimeUnit.Date, < TimePoint.MicrosecondsPerDay) when TimePoint.MicrosecondsPerDay % step == 0 =>
                new ClockCalendar(times, step.Value),
            (TimeUnit.Date, not < TimePoint.MicrosecondsPerDay) => OfDays(times, step),
            (TimeUnit.Row, _) or (_, null) => null,
            (TimeUnit.Number, double years) when times[0].Unit == TimeUnit.Number => DecimalYearCalendar.Find(
                times,
                years
            ),
            (not TimeUnit.Date, double units) => new MonthCalendar(times, unit, (int)Math.Round(units)),
            _ => null,
        };
        Calendar calendar = known ?? new EvenCalendar(times, step);
        calendar.Unit = unit;
        calendar.UsualStep = times.Length < FewestForStep ? null : calendar.UsualStep ?? step;
        return calendar;
    }

    public bool Matches(Calendar other) =>
        Unit == other.Unit
        && !(UsualStep > SameFrequency * other.UsualStep || other.UsualStep > SameFrequency * UsualStep);

    /// <summary>
    /// The steps from one time to a later one: 1 if nothing is missing, and 0 for a stray within one period.
    /// </summary>
    public abstract long Advance(TimePoint from, TimePoint to);

    public abstract TimePoint Next(TimePoint time);

    /// <summary>The same for all stamps that stand for one period, wherever their series starts.</summary>
    public virtual double PeriodOf(TimePoint time) => time.Key;

    /// <summary>The period that holds the stamp, even if its neighbours suggest that it has slipped.</summary>
    public virtual double PeriodAsWritten(TimePoint time) => PeriodOf(time);

    /// <summary>The stamp as this series writes it; null if it is none of this calendar's.</summary>
    public virtual TimePoint? Stamp(TimePoint time) => time;

    /// <summary>The quarter, month or day of the week; null if the calendar has no seasons of its own.</summary>
    public virtual (int Number, string Name)? SeasonOf(TimePoint time) => null;

    /// <summary>The steps from the first time to each.</summary>
    public long[] Positions(TimePoint[] times)
    {
        long[] positions = new long[times.Length];
        for (int row = 1; row < times.Length; row++)
        {
            positions[row] = positions[row - 1] + Advance(times[row - 1], times[row]);
        }

        return positions;
    }

    public TimePoint[] After(TimePoint last, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => last = Next(last))];

    /// <summary>
    /// Whether the latest times are mostly those that <see cref="Next"/> gives, so that later ones will be.
    /// </summary>
    public bool Foresees(TimePoint[] times)
    {
        bool IsForeseen(TimePoint foreseen, TimePoint actual) =>
            actual.Unit == TimeUnit.Date && !IsWithinDays
                ? WorkingDays.DayOf(foreseen) == WorkingDays.DayOf(actual)
                : Math.Abs(foreseen.Key - actual.Key) < UsualStep / 2;
        int[] rows =
        [
            .. Enumerable
                .Range(1, times.Length - 1)
                .TakeLast(LatestSteps)
                .Where(row => Advance(times[row - 1], times[row]) == 1),
        ];
        return UsualStep is not null
            && rows.Count(row => IsForeseen(Next(times[row - 1]), times[row])) >= LeastForeseenShare * rows.Length;
    }

    /// <summary>A number of steps as a stretch of time, such as "3.2 months".</summary>
    public string Duration(double steps) =>
        Show(steps * Step.Count, 2) is string count && count != "1"
            ? $"{count} {Step.Unit}"
            : $"1 {Step.Unit.TrimEnd('s')}";

    /// <summary>Null unless the dates keep to certain days of the week or of the month.</summary>
    private static Calendar? OfDays(TimePoint[] times, double? step) =>
        step == TimePoint.MicrosecondsPerDay
            ? new DayCalendar(times)
            : WeekCalendar.Find(times, step)
                ?? PartMonthCalendar.Find(times)
                ?? (Calendar?)DayCalendar.FindChosenWeekdays(times);
}
