using CointegrationPS.Data;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Times that are written as numbers. What they stand for is decided for a whole column.</summary>
internal static class NumericTime
{
    private const int DaysFrom1900To1904 = 1462;

    // Seconds since 1970, from 1980 to 2100.
    private const double FirstEpoch = 3.15e8;
    private const double LastEpoch = 4.1e9;

    /// <summary>The date or month in what also reads as a number: 19900131, 199001 or 01.1990.</summary>
    public static TimePoint? Compact(object? cell)
    {
        string text = Cell.TextOf(cell);
        SpelledTime? time = text switch
        {
            [_, _, '.', _, _, _, _] or { Length: 8 } => TimeText.Parse(text, null),
            { Length: 6 } => TimeText.Parse(text.Insert(4, "-"), null),
            _ => null,
        };
        return time is { Year: >= 1500 and <= 2200 } && !text.Contains('-') && text.Count(char.IsAsciiDigit) is 6 or 8
            ? time.Value.ToPoint(0)
            : null;
    }

    public static bool IsYear(double number) => number is >= 1500 and <= 2200 && double.IsInteger(number);

    public static TimePoint? CompactOrYear(object? cell) =>
        Cell.IsYear(cell) ? Cell.TimeOf(cell)?.ToPoint(0) : Compact(cell);

    /// <summary>How to read each number, and what to call that reading if the user should know of it.</summary>
    public static (Func<double, TimePoint> Read, string? Kind) Decide(double[] values, string name, TableOrigin origin)
    {
        // Days since 1899-12-30, from 1913 to 2119: what a spreadsheet leaves of a date that has lost its format.
        bool areSerial =
            values.Length > 0 && ColumnNames.IsDate(name) && values.All(value => value is >= 5000 and <= 80000);

        // Stata's own times count from 1960, and without their format they cannot be told from those of others.
        if (origin.IsStata && (areSerial || EpochUnit(values, name) is not null))
        {
            return (
                value => new TimePoint(TimeUnit.Number, value),
                "plain numbers. If they are dates, give them a format in Stata, such as %td or %tc"
            );
        }

        if (areSerial)
        {
            return (
                days =>
                    TimePoint.FromDate(DateTime.FromOADate(days + (origin.CountsFrom1904 ? DaysFrom1900To1904 : 0))),
                "a spreadsheet's serial dates"
            );
        }

        if (EpochUnit(values, name) is double perSecond)
        {
            return (
                count => new TimePoint(TimeUnit.Date, Math.Round(count * (1e6 / perSecond))),
                "time since 1970, in UTC"
            );
        }

        return AreYearDotMonth(values)
            ? (value => TimePoint.FromMonth((int)value, Hundredths(value)), "year.month")
            : (value => new TimePoint(TimeUnit.Number, value), null);
    }

    /// <summary>
    /// How many units make a second, if these count time since 1970. Populations are as large, so it takes a fitting
    /// name, or steps of whole hours, or of whole minutes that are mostly alike.
    /// </summary>
    public static double? EpochUnit(double[] values, string name)
    {
        double unit = Array.Find([1, 1e3, 1e6, 1e9], size => values.Length > 0 && Fits(values, size));
        if (unit == 0)
        {
            return null;
        }

        double[] steps = [.. values.Zip(values.Skip(1), (a, b) => Math.Abs(b - a) / unit).Take(50)];
        bool isRegular = steps
            .Where(step => step > 0 && step % 60 == 0)
            .CountBy(step => step)
            .Any(alike => alike.Value >= Math.Max(3, 0.6 * steps.Length));
        bool areWholeHours = steps.Length > 3 && steps.All(step => step > 0 && step % 3600 == 0);
        return isRegular || areWholeHours || ColumnNames.IsStamp(name) ? unit : null;
    }

    /// <summary>
    /// Earlier times are small or negative, like any other numbers, so they must be whole half hours.
    /// </summary>
    private static bool Fits(double[] values, double perSecond) =>
        values.All(value => value / perSecond is > FirstEpoch and < LastEpoch)
        || (
            values.Max(Math.Abs) / perSecond is > FirstEpoch and < LastEpoch
            && values.All(value => value / perSecond % 1800 == 0)
        );

    private static int Hundredths(double value) => (int)Math.Round(100 * (value % 1));

    /// <summary>1871.01 to 1871.12, where a spreadsheet leaves October as 1871.1.</summary>
    public static bool AreYearDotMonth(double[] values) =>
        values.All(value =>
            value is > 1500 and < 2201
            && Hundredths(value) is >= 1 and <= 12
            && Math.Abs((100 * (value % 1)) - Hundredths(value)) < 1e-6
        )
        && values.Select(Hundredths).Distinct().Count() > 1;
}
