namespace CointegrationPS.Data.Calendars;

/// <summary>Dates that stand for the months, quarters or years that they begin, as FRED's do.</summary>
internal static class FirstDays
{
    private static readonly int[] LongestFirst = [12, 3, 1];

    /// <summary>The months of the longest period that all begin, or 0. One date alone may be a day.</summary>
    public static int MonthsOf(TimePoint[] times) =>
        times.Any(time => time != times[0])
            ? Array.Find(LongestFirst, months => times.All(time => time.Begins(months)))
            : 0;

    /// <summary>The times of one series, in any order, as they print.</summary>
    public static TimePoint[] Marked(TimePoint[] times, int? periodMonths = null)
    {
        int months = periodMonths ?? MonthsOf(times);
        return times.All(time => time.PeriodMonths == months)
            ? times
            : Array.ConvertAll(times, time => time.AsPeriodOf(months));
    }
}
