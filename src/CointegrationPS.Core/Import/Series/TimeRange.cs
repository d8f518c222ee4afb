using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Series;

/// <summary>
/// The times from the start of one period to the end of another, whatever their units: -To 2005 keeps all days of 2005.
/// </summary>
internal sealed record TimeRange(TimePoint? From, TimePoint? To)
{
    public static TimeRange Parse(object? from, object? to, CultureInfo? culture)
    {
        TimePoint? Bound(object? cell, string name) =>
            cell is null
                ? null
                : new TimeColumn(
                    new Table(
                        "the parameters",
                        [name],
                        [
                            [cell],
                        ]
                    ),
                    [0],
                    culture
                )[0];
        return new TimeRange(Bound(from, "From"), Bound(to, "To"));
    }

    public bool Contains(TimePoint time) =>
        (
            From is not TimePoint from
            || (AreNumbers(time, from) ? time.Key >= from.Key : Span(time).Start >= Span(from).Start)
        ) && (To is not TimePoint to || (AreNumbers(time, to) ? time.Key <= to.Key : Span(time).Start < Span(to).End));

    private static bool AreNumbers(TimePoint a, TimePoint b) =>
        a.Unit is TimeUnit.Row or TimeUnit.Number && b.Unit == TimeUnit.Number;

    private static (DateTime Start, DateTime End) Span(TimePoint time)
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
        if (time.Unit == TimeUnit.Row || time.Key != (int)time.Key || time.Key * months is < 12 or >= 12 * 9999)
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                $"-From and -To cannot be compared with the data's times: {time} is not a calendar period."
            );
        }

        DateTime start = DateTime.MinValue.AddMonths(((int)time.Key * months) - 12);
        return (start, start.AddMonths(months));
    }
}
