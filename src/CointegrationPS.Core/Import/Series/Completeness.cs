using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Import.Series;

/// <summary>What a complete period looks like in one series. Its times include those of missing values.</summary>
internal sealed record Completeness(SeriesFrequency? Own, SeriesFrequency Target, DateTime[] Times, int UsualCount)
{
    /// <summary>Weekends and holidays close a market for up to so many days.</summary>
    private const double LongestClosure = 10;

    private bool HasWeekends { get; } = 10 * Times.Count(time => !WorkingDays.IsWeekday(time)) > Times.Length;

    public bool IsComplete(TimePoint period, DateTime[] held)
    {
        (DateTime start, DateTime end) = Period.Span(period);
        end = Target == SeriesFrequency.Week ? start.AddDays(7) : end;
        if (Own >= SeriesFrequency.Month)
        {
            int months = (12 * (end.Year - start.Year)) + end.Month - start.Month;
            return held.Length == months / (Own == SeriesFrequency.Month ? 1 : 3);
        }

        DateTime[] marks = [start.AddDays(-1), .. held.Select(time => time.Date), end];
        double longestGap = marks.Zip(marks[1..], (a, b) => (b - a).TotalDays).Max();
        if (Own == SeriesFrequency.Week || (HasWeekends && Own is not null))
        {
            return longestGap <= (Own == SeriesFrequency.Week ? 7 : 1);
        }

        // Inside the series a short gap is a holiday. At its ends, a working day that is lacking is lacking.
        bool isOuter = start <= Times[0] || end > Times[^1];
        return longestGap <= LongestClosure
            && !HasWorkingDay(start, Times[0].Date)
            && !HasWorkingDay(Times[^1].Date.AddDays(1), end)
            && !(isOuter && Own is null && held.Length < (Target == SeriesFrequency.Day ? 1 : 0.85) * UsualCount);
    }

    private bool HasWorkingDay(DateTime from, DateTime until) =>
        Enumerable
            .Range(0, Math.Clamp((until - from).Days, 0, 7))
            .Select(days => from.AddDays(days))
            .Any(day => HasWeekends || (WorkingDays.IsWeekday(day) && day.DayOfYear > 1));
}
