using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Import.Series;

/// <summary>What a complete period looks like in one series. Its times include those of missing values.</summary>
internal sealed record Completeness(SeriesFrequency? Own, SeriesFrequency Target, DateTime[] Times, int UsualCount)
{
    /// <summary>
    /// Weekends and holidays close a market for up to so many days, or put its weekly figures so far apart.
    /// </summary>
    private const double LongestClosure = 10;

    /// <summary>As a day of the year.</summary>
    private const int StartOfWeek52 = (51 * 7) + 1;

    private bool HasWeekends { get; } = 10 * Times.Count(time => !WorkingDays.IsWeekday(time)) > Times.Length;

    /// <summary>
    /// Stata's weeks start again each 1 January, which those of the calendar never do in two years running.
    /// </summary>
    private bool HasYearsOf52Weeks { get; } =
        Times.All(time => time.DayOfYear % 7 == 1 && time.DayOfYear <= StartOfWeek52)
        && Times.Zip(Times.Skip(1)).Any(pair => pair.Second.Year == pair.First.Year + 1);

    public bool IsComplete(TimePoint period, DateTime[] held)
    {
        (DateTime start, DateTime end) = Period.Span(period);
        end = Target == SeriesFrequency.Week ? start.AddDays(7) : end;
        if (Own >= SeriesFrequency.Month)
        {
            int months = (12 * (end.Year - start.Year)) + end.Month - start.Month;
            return held.Length == months / (Own == SeriesFrequency.Month ? 1 : 3);
        }

        // The last of 52 weeks takes the year's spare days.
        end = HasYearsOf52Weeks && held[^1].DayOfYear == StartOfWeek52 ? held[^1].Date.AddDays(7) : end;
        DateTime[] marks = [start.AddDays(-1), .. held.Select(time => time.Date), end];
        double[] gaps = [.. marks.Zip(marks[1..], (a, b) => (b - a).TotalDays)];

        // A holiday moves the day of a week, even into the next period.
        bool HasMoved(DateTime time, int side) =>
            Times.ElementAtOrDefault(Array.BinarySearch(Times, time) + side) is DateTime next
            && (next < start || next >= end)
            && (next - time).Duration().Days <= LongestClosure;

        // Inside a series of working days a short gap is a holiday. At its ends, a day that is lacking is lacking.
        bool isOuter = start <= Times[0] || end > Times[^1];
        return Own == SeriesFrequency.Week
                ? gaps.Max() <= LongestClosure
                    && (gaps[0] <= 7 || HasMoved(held[0], -1))
                    && (gaps[^1] <= 7 || HasMoved(held[^1], 1))
            : HasWeekends && Own is not null ? gaps.Max() <= 1
            : gaps.Max() <= LongestClosure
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
