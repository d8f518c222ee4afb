using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Import.Columns;

namespace CointegrationPS.Import.Series;

/// <summary>
/// The times from the start of one period to the end of another, whatever their units: -To 2005 keeps all days of 2005.
/// </summary>
internal sealed record TimeRange(TimePoint? From, TimePoint? To)
{
    public static TimeRange Parse(object? from, object? to, CultureInfo? culture) =>
        new(
            from is null ? null : TimeColumn.ParseOne(from, "From", culture),
            to is null ? null : TimeColumn.ParseOne(to, "To", culture)
        );

    public bool Contains(TimePoint time) =>
        !(From is TimePoint from && Period.StartsBefore(time, from))
        && !(To is TimePoint to && Period.IsAfter(time, to));
}
