using CointegrationPS.Foundation;

namespace CointegrationPS.Data;

/// <summary>
/// The stretch of time that a stamp stands for, so that times of different units can be compared: 2005 holds 2005Q2.
/// </summary>
internal static class Period
{
    /// <summary>Whether the time lies wholly before the start of the bound.</summary>
    public static bool IsBefore(TimePoint time, TimePoint bound) =>
        AreNumbers(time, bound) ? time.Key < bound.Key : Span(time).End <= Span(bound).Start;

    public static bool StartsBefore(TimePoint time, TimePoint bound) =>
        AreNumbers(time, bound) ? time.Key < bound.Key : Span(time).Start < Span(bound).Start;

    /// <summary>
    /// Whether the time starts after the end of the bound. A year holds its fractions, such as 2000.75.
    /// </summary>
    public static bool IsAfter(TimePoint time, TimePoint bound) =>
        !AreNumbers(time, bound) ? Span(time).Start >= Span(bound).End
        : IsYear(bound) ? time.Key >= bound.Key + 1
        : time.Key > bound.Key;

    /// <summary>Whether numbers in order lie where years do.</summary>
    public static bool AreYears(params TimePoint[] times) =>
        times[0] is { Unit: TimeUnit.Number, IsCount: false, Key: >= 1000 } && times[^1].Key <= 2200;

    private static bool IsYear(TimePoint time) =>
        AreYears(time with { Unit = TimeUnit.Number }) && double.IsInteger(time.Key);

    private static bool AreNumbers(TimePoint a, TimePoint b) =>
        a.Unit is TimeUnit.Row or TimeUnit.Number && b.Unit is TimeUnit.Row or TimeUnit.Number;

    public static (DateTime Start, DateTime End) Span(TimePoint time)
    {
        if (time.Unit == TimeUnit.Date)
        {
            return (time.Date, time.Date.TimeOfDay == TimeSpan.Zero ? time.Date.AddDays(1) : time.Date.AddTicks(1));
        }

        int months = time.Unit switch
        {
            TimeUnit.Month => 1,
            TimeUnit.Quarter => 3,
            _ => 12,
        };
        if (
            time.Unit == TimeUnit.Row
            || time.IsCount
            || !double.IsInteger(time.Key)
            || time.Key * months is < 12 or >= 12 * 9999
        )
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                "A time that was given cannot be compared with those of the data: "
                    + $"{time} is not a calendar period. Write it as the data write theirs."
            );
        }

        DateTime start = DateTime.MinValue.AddMonths(((int)time.Key * months) - 12);
        return (start, start.AddMonths(months));
    }
}
