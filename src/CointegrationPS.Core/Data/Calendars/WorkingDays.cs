namespace CointegrationPS.Data.Calendars;

/// <summary>
/// The days of the week on which a series has points. Where some are closed, a short closure is a holiday.
/// </summary>
internal sealed class WorkingDays
{
    private const int Week = 7;

    private readonly bool[] _isOpen;

    public WorkingDays(TimePoint[] times)
    {
        int[] counts = new int[Week];
        Array.ForEach(times, time => counts[Weekday(DayOf(time))]++);
        (long first, long last) = (DayOf(times[0]), DayOf(times[^1]));

        // A day of the week that the series does not span has had no chance to show itself.
        bool IsSpanned(int weekday) => first + 1 + ((weekday - Weekday(first + 1) + Week) % Week) < last;
        _isOpen = [.. counts.Select((count, weekday) => !IsSpanned(weekday) || 4 * count >= counts.Max())];
        AreAll = !_isOpen.Contains(false);
    }

    public bool AreAll { get; }

    public static long DayOf(TimePoint time) => (long)Math.Floor(time.Key / TimePoint.MicrosecondsPerDay);

    /// <summary>From 0 for Monday. A closed day belongs to the working day before it.</summary>
    public int WeekdayOf(long day) => _isOpen[Weekday(day)] ? Weekday(day) : WeekdayOf(day - 1);

    public long After(long day) => _isOpen[Weekday(day + 1)] ? day + 1 : After(day + 1);

    /// <summary>The working days after one day, up to and including another.</summary>
    public long Between(long from, long to)
    {
        if (AreAll)
        {
            return to - from;
        }

        long count = (to - from) / Week * _isOpen.Count(open => open);
        for (long day = to - ((to - from) % Week) + 1; day <= to; day++)
        {
            count += _isOpen[Weekday(day)] ? 1 : 0;
        }

        return to - from <= Week ? Math.Min(1, count) : count;
    }

    /// <summary>The first day of 1970 was a Thursday.</summary>
    private static int Weekday(long day) => (int)(((day % Week) + Week + 3) % Week);
}
