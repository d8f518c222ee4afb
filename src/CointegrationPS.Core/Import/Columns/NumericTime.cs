using System.Globalization;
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

    /// <summary>A first look at one cell: a year, perhaps with decimals, a compact date, or time since 1970.</summary>
    public static bool MayBe(object? cell) =>
        Cell.TextOf(PeriodFlag.Without(cell)) is string number
        && (
            Cell.IsYear(number.Split('.', ',')[0])
            || Compact(number) is not null
            || number.TrimStart('-').TakeWhile(char.IsAsciiDigit).Count() >= 9
        );

    /// <summary>Years and indices stay numbers, unless the whole column is compact dates or months.</summary>
    public static TimePoint?[] Read(TimeCells cells, CultureInfo? culture)
    {
        // Plain years among finer times stay years: they are a second frequency, or a fault.
        static bool IsNumber(object? cell) => Cell.KindOf(cell) == CellKind.Number;
        IEnumerable<object?> finer = cells.All.Where(cell => !Cell.IsYear(cell) && IsNumber(cell));
        if (finer.Any() && finer.All(cell => Compact(cell) is not null))
        {
            return [.. cells.All.Select(CompactOrYear)];
        }

        (Table table, int column) = (cells.Table, cells.Columns[0]);
        NumberColumn numbers = new(table, column, culture, cells.All);
        double?[] values = [.. cells.All.Select((cell, row) => IsNumber(cell) ? numbers[row] : (double?)null)];
        double[] others = [.. values.OfType<double>().Where(value => !IsYear(value))];
        (Func<double, TimePoint> read, string? kind) = Decide(others, table.Names[column], table.Origin);
        if (kind is not null && !table.DeclaredOf(column).IsTime)
        {
            cells.Notes.Add($"{cells.Name} holds numbers, which were read as {kind}.");
        }

        bool areCounts = table.DeclaredOf(column).IsCount;
        TimePoint Point(double value) =>
            areCounts || IsYear(value) ? Plain(value) with { IsCount = areCounts } : read(value);
        return Array.ConvertAll(values, value => value is double number ? Point(number) : (TimePoint?)null);
    }

    /// <summary>
    /// Under any name: times since 1970, year.month, or such as 1990, 199001 or 19900131 that mostly move one way by
    /// one period (or by a few days).
    /// </summary>
    public static bool SeemTimes(object?[] cells, string name)
    {
        double[] values = [.. cells.Select(Cell.NumberOf).Where(value => !IsYear(value))];
        TimePoint[] times = [.. cells.Select(PeriodFlag.Without).Select(CompactOrYear).OfType<TimePoint>()];
        IEnumerable<KeyValuePair<int, int>> directions = times
            .Zip(times.Skip(1), (a, b) => b.Key - a.Key)
            .Where(step => times[0].Unit == TimeUnit.Date || Math.Abs(step) == 1)
            .CountBy(Math.Sign);
        return (
                times.Length >= Math.Max(4, cells.Length)
                && directions.Any(way => way.Value >= 0.8 * (times.Length - 1))
            )
            || EpochUnit(values, name) is not null
            || (values.Length > 12 && AreYearDotMonth(values));
    }

    private static bool IsYear(double number) => number is >= 1500 and <= 2200 && double.IsInteger(number);

    private static TimePoint Plain(double number) => new(TimeUnit.Number, number);

    public static TimePoint? CompactOrYear(object? cell) =>
        Cell.IsYear(cell) ? Cell.TimeOf(cell)?.ToPoint(0) : Compact(cell);

    /// <summary>How to read each number, and what to call that reading if the user should know of it.</summary>
    private static (Func<double, TimePoint>, string? Kind) Decide(double[] values, string name, TableOrigin origin)
    {
        // Days since 1899-12-30, from 1913 to 2119: what a spreadsheet leaves of a date that has lost its format.
        bool areSerial = values is not [] && ColumnNames.IsDate(name) && values.All(day => day is >= 5000 and <= 80000);
        int dayZero = origin.CountsFrom1904 ? DaysFrom1900To1904 : 0;
        double? perSecond = EpochUnit(values, name);

        // Stata's own times count from 1960, and without their format they cannot be told from those of others.
        return origin.IsStata && (areSerial || perSecond is not null)
                ? (Plain, "plain numbers. If they are dates, give them a format in Stata, such as %td or %tc")
            : areSerial
                ? (days => TimePoint.FromDate(DateTime.FromOADate(dayZero + days)), "a spreadsheet's serial dates")
            : perSecond is double unit
                ? (count => new(TimeUnit.Date, Math.Round(count * (1e6 / unit))), "time since 1970, in UTC")
            : AreYearDotMonth(values) ? (value => TimePoint.FromMonth((int)value, Hundredths(value)), "year.month")
            : (Plain, null);
    }

    /// <summary>
    /// How many units make a second, if these count time since 1970. Populations are as large, so it takes a fitting
    /// name, or steps of whole hours, or of whole minutes that are mostly alike.
    /// </summary>
    private static double? EpochUnit(double[] values, string name)
    {
        // Earlier times are small or negative, like any other numbers, so they must be whole half hours.
        static bool IsRecent(double seconds) => seconds is > FirstEpoch and < LastEpoch;
        bool Fits(double size) =>
            IsRecent(values.Max(Math.Abs) / size)
            && (values.All(value => IsRecent(value / size)) || values.All(value => value / size % 1800 == 0));
        double unit = values is [] ? 0 : Array.Find([1, 1e3, 1e6, 1e9], Fits);
        double[] steps = [.. values.Zip(values.Skip(1), (a, b) => Math.Abs(b - a) / unit).Take(50)];
        bool isRegular = steps
            .Where(step => step > 0 && step % 60 == 0)
            .CountBy(step => step)
            .Any(alike => alike.Value >= Math.Max(3, 0.6 * steps.Length));
        bool areWholeHours = steps.Length > 3 && steps.All(step => step > 0 && step % 3600 == 0);
        return unit > 0 && (isRegular || areWholeHours || ColumnNames.IsStamp(name)) ? unit : null;
    }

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
