using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>
/// The times of a table's rows. The unit, the order of day and month, and the century are decided once, for all of
/// them.
/// </summary>
internal sealed class TimeColumn
{
    private readonly Table _table;
    private readonly int[] _columns;
    private readonly TimePoint?[] _points;
    private readonly List<string> _notes = [];

    /// <summary>Several columns are a year with its quarter, month and day, or a date with its time of day.</summary>
    public TimeColumn(Table table, int[] columns, CultureInfo? culture)
    {
        (_table, _columns) = (table, columns);
        IReadOnlyList<object?> cells =
            columns.Length == 1 ? table[columns[0]] : [.. Enumerable.Range(0, table.RowCount).Select(Combine)];
        _points =
            Cell.UsualKind(cells.Take(200)) == CellKind.Number ? Numbers(cells, culture) : Spelled(cells, culture);
        Unit = _points
            .Where(point => point is not null)
            .CountBy(point => point!.Value.Unit)
            .OrderByDescending(count => count.Value)
            .FirstOrDefault()
            .Key;
    }

    public TimeUnit Unit { get; }

    public IReadOnlyList<string> Notes => _notes;

    private string Name => Quote(string.Join(", ", _columns.Select(column => _table.Names[column])));

    public TimePoint this[int row] =>
        _points[row] is TimePoint point && point.Unit == Unit
            ? point
            : throw new CointegrationException(
                ErrorId.InvalidTime,
                $"{Name} is "
                    + $"{Quote(string.Join(" ", _columns.Select(column => Cell.TextOf(_table[column][row]))))} "
                    + $"in {_table.Place(row)}, which is not a valid time like the others. "
                    + "Times look like 1990, 1990Q1, 1990-01, 1990-01-31 or 1990-01-31 16:00; "
                    + "-Culture reads other languages' months, and -TimeColumn picks another column."
            );

    /// <summary>A time that a parameter gives.</summary>
    public static TimePoint ParseOne(object? cell, string parameter, CultureInfo? culture)
    {
        object?[] cells = [cell];
        return new TimeColumn(new Table("the parameters", [parameter], [cells]), [0], culture)[0];
    }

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

    /// <summary>Null where the row has no valid time.</summary>
    public double? KeyAt(int row) => _points[row]?.Key;

    private object? Combine(int row)
    {
        string[] parts = [.. _columns.Select(column => Cell.TextOf(_table[column][row]))];
        if (parts.Length == 2 && ColumnNames.IsQuarter(_table.Names[_columns[1]]))
        {
            return $"{parts[0]}Q{parts[1].TrimStart('Q', 'q')}";
        }

        // A workbook keeps a time of day as a moment of its day zero.
        return _table[_columns[^1]][row] is DateTime clock
            ? $"{parts[0]} {clock.TimeOfDay}"
            : string.Join(parts[^1].Contains(':') ? ' ' : '-', parts);
    }

    /// <summary>Years and indices stay numbers, unless the whole column is compact dates or months.</summary>
    private TimePoint?[] Numbers(IReadOnlyList<object?> cells, CultureInfo? culture)
    {
        if (cells.All(cell => Compact(cell) is not null || Cell.KindOf(cell) != CellKind.Number))
        {
            return [.. cells.Select(Compact)];
        }

        NumberColumn numbers = _columns is [int only]
            ? new(_table, only, culture)
            : new(new Table(_table.Source, [Name], [cells]), 0, culture);
        double?[] values =
        [
            .. cells.Select((cell, row) => Cell.KindOf(cell) == CellKind.Number ? numbers[row] : (double?)null),
        ];

        // Days since 1899-12-30, from 1913 to 2119: what a spreadsheet leaves of a date that has lost its format.
        bool serial =
            ColumnNames.IsDate(_table.Names[_columns[0]])
            && values.All(value => value is null or (>= 5000 and <= 80000));
        if (serial)
        {
            _notes.Add($"{Name} holds numbers, which were read as a spreadsheet's serial dates.");
        }

        TimePoint Point(double number) =>
            serial ? TimePoint.FromDate(DateTime.FromOADate(number)) : new TimePoint(TimeUnit.Number, number);
        return Array.ConvertAll(values, value => value is double number ? Point(number) : (TimePoint?)null);
    }

    private TimePoint?[] Spelled(IReadOnlyList<object?> cells, CultureInfo? culture)
    {
        SpelledTime?[] spelled =
        [
            .. cells.Select(cell => TimeText.Parse(cell is double ? Cell.TextOf(cell) : cell, culture)),
        ];
        int open = Array.FindIndex(spelled, time => time is { OrderIsOpen: true });
        DateOrder[] orders =
            open < 0 ? [DateOrder.DayFirst]
            : culture is not null ? [OrderOf(culture)]
            : Enum.GetValues<DateOrder>();
        (TimePoint?[] Points, int? FirstYear)[] readings =
        [
            .. orders.Select(order => Resolve(Array.ConvertAll(spelled, time => time?.In(order)))),
        ];
        int valid = readings.Max(reading => reading.Points.Count(point => point is not null));
        readings = Array.FindAll(readings, reading => reading.Points.Count(point => point is not null) == valid);
        if (readings.Any(reading => !reading.Points.SequenceEqual(readings[0].Points)))
        {
            int row = Enumerable
                .Range(0, cells.Count)
                .First(i => readings.Any(reading => reading.Points[i] != readings[0].Points[i]));
            throw new CointegrationException(
                ErrorId.AmbiguousDate,
                $"{Name} has dates such as {Quote(Cell.TextOf(cells[row]))} ({_table.Place(row)}), "
                    + "and the column does not settle which number is the day. "
                    + "Give -Culture, such as en-US for month first or en-GB for day first."
            );
        }

        if (readings[0].FirstYear is int firstYear)
        {
            _notes.Add($"{Name} has two-digit years, which were read as starting in {firstYear}.");
        }

        return readings[0].Points;
    }

    private static DateOrder OrderOf(CultureInfo culture) =>
        culture.DateTimeFormat.ShortDatePattern[0] switch
        {
            'd' => DateOrder.DayFirst,
            'y' => DateOrder.YearFirst,
            _ => DateOrder.MonthFirst,
        };

    /// <summary>
    /// Two-digit years start after their widest gap, so 65 ... 99, 00 ... 55 is one run, and never end after 2049
    /// unless they must.
    /// </summary>
    private static (TimePoint?[] Points, int? FirstYear) Resolve(SpelledTime?[] times)
    {
        int[] years =
        [
            .. times.Where(time => time is { ShortYear: true }).Select(time => time!.Value.Year).Distinct().Order(),
        ];
        int? firstYear = null;
        if (years.Length > 0)
        {
            int start = Enumerable
                .Range(0, years.Length)
                .MaxBy(i => years[i] - (i == 0 ? years[^1] - 100 : years[i - 1]));
            firstYear = years[start] + (start == 0 && years[^1] < 50 ? 2000 : 1900);
        }

        return (Array.ConvertAll(times, time => time?.ToPoint(firstYear ?? 0)), firstYear);
    }
}
