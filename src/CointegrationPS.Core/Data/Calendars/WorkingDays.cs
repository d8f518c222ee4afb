namespace CointegrationPS.Data.Calendars;

/// <summary>
/// The days of the week on which a series has points. Where some are closed, a short closure is a holiday.
/// </summary>
internal sealed class WorkingDays
{
    public const int Week = 7;

    /// <summary>A day or an hour is usual if it has at least this share of the points of the commonest.</summary>
    public const double LeastUsualShare = 0.25;

    private readonly bool[] _isOpen;

    public WorkingDays(TimePoint[] times)
    {
        int[] counts = new int[Week];
        Array.ForEach(times, time => counts[Weekday(DayOf(time))]++);
        (long first, long last) = (DayOf(times[0]), DayOf(times[^1]));

        // A day of the week that the series does not span has had no chance to show itself.
        bool IsSpanned(int weekday) => first + 1 + ((weekday - Weekday(first + 1) + Week) % Week) < last;
        _isOpen =
        [
            .. counts.Select((count, weekday) => !IsSpanned(weekday) || count >= LeastUsualShare * counts.Max()),
        ];
        PerWeek = _isOpen.Count(open => open);
    }

    public int PerWeek { get; }

    public bool IsOpen(long day) => _isOpen[Weekday(day)];

    public static bool IsWeekday(DateTime date) => date.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday);

    public static long DayOf(TimePoint time) => (long)Math.Floor(time.Key / TimePoint.MicrosecondsPerDay);

    /// <summary>From 0 for Monday. A closed day belongs to the working day before it.</summary>
    public int WeekdayOf(long day) => _isOpen[Weekday(day)] ? Weekday(day) : WeekdayOf(day - 1);

    public long After(long day) => _isOpen[Weekday(day + 1)] ? day + 1 : After(day + 1);

    /// <summary>The working days after one day, up to and including another.</summary>
    public long Between(long from, long to)
    {
        if (PerWeek == Week)
        {
            return to - from;
        }

        long count = (to - from) / Week * PerWeek;
        for (long day = to - ((to - from) % Week) + 1; day <= to; day++)
        {
            count += _isOpen[Weekday(day)] ? 1 : 0;
        }

        return to - from <= Week ? Math.Min(1, count) : count;
    }

    /// <summary>From 0 for Monday. The first day of 1970 was a Thursday.</summary>
    public static int Weekday(long day) => (int)(((day % Week) + Week + 3) % Week);
}
