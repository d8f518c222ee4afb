using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>
/// The times of a table's rows. The unit, the order of day and month, and the century are decided once, for all of
/// them.
/// </summary>
internal sealed class TimeColumn
{
    private static readonly TimeUnit[] FinestFirst = [TimeUnit.Date, TimeUnit.Month, TimeUnit.Quarter, TimeUnit.Number];

    private readonly Table _table;
    private readonly int[] _columns;
    private readonly TimePoint?[] _points;
    private readonly List<string> _notes = [];

    /// <summary>Several columns are a year with its quarter, month and day, or a date with its time of day.</summary>
    public TimeColumn(Table table, int[] columns, ReadOptions options)
    {
        (_table, _columns) = (table, columns);
        TimeUnit? preferred = options.Frequency is SeriesFrequency frequency
            ? FrequencyConverter.UnitOf(frequency)
            : null;
        IReadOnlyList<object?> cells = TimeCells.Of(table, columns, _notes);
        bool areNumbers =
            Cell.UsualKind(cells.Take(200)) == CellKind.Number
            && cells.Count(cell =>
                cell is string { Length: > 5 } text
                && text.AsSpan().ContainsAny(" -QM")
                && Cell.KindOf(text) == CellKind.Time
            ) < 2;
        _points = areNumbers ? Numbers(cells, options.Culture) : Spelled(cells, options);
        Dictionary<TimeUnit, int> counts = _points
            .Where(point => point.HasValue)
            .CountBy(point => point!.Value.Unit)
            .ToDictionary();
        Unit = counts.OrderByDescending(count => count.Value).FirstOrDefault().Key;
        TimeUnit[] stacked = Array.FindAll(FinestFirst, counts.ContainsKey);
        string[] annual = stacked is [_, .., TimeUnit.Number] ? AnnualRows.Marks(table, columns) : [];
        bool IsMarked(TimeUnit unit) => unit == TimeUnit.Number && annual.Length > 0;
        IsStacked = stacked.Length > 1 && stacked.Skip(1).All(unit => IsMarked(unit) || Summarises(unit, stacked[0]));
        if (IsStacked)
        {
            Unit = preferred is TimeUnit asked && stacked.Contains(asked) ? asked : stacked[0];
        }

        if (IsStacked && annual.Length > 0)
        {
            _notes.Add(AnnualRows.Note(table, annual, wereRead: Unit == TimeUnit.Number));
        }

        if (IsStacked && preferred is null && !IsMarked(stacked[1]))
        {
            _notes.Add(
                $"{table.Source} has {ShowList(stacked.Select(Frequency.Plural))} in one column. "
                    + $"The {Frequency.Plural(Unit)} were read; -Frequency picks others."
            );
        }
    }

    public TimeUnit Unit { get; }

    /// <summary>Whether the column has the same stretch of time at several frequencies.</summary>
    public bool IsStacked { get; }

    public IReadOnlyList<string> Notes => _notes;

    private string Name => Quote(string.Join(", ", _columns.Select(column => _table.Names[column])));

    public TimePoint this[int row] =>
        _points[row] is TimePoint point && point.Unit == Unit
            ? point
            : throw UnknownTimes.Refusal(_table, _columns, row);

    /// <summary>A time that a parameter gives.</summary>
    public static TimePoint ParseOne(object? cell, string parameter, CultureInfo? culture)
    {
        object?[] cells = [cell];
        Table table = new("the parameters", [parameter], [cells]) { IsOnlyValues = true };
        TimePoint time = new TimeColumn(table, [0], new() { Culture = culture })[0];
        return time with
        {
            IsInstant = time.Unit == TimeUnit.Date && (cell is DateTime || Cell.TextOf(cell).Contains(':')),
        };
    }

    /// <summary>Null where the row has no valid time.</summary>
    public double? KeyAt(int row) => _points[row]?.Key;

    public bool Uses(int column) => _columns.Contains(column);

    public bool MayRepeat(int row) => _points[row] is TimePoint point && ClockChange.MayRepeat(point);

    public bool IsOtherFrequency(int row) => IsStacked && _points[row] is TimePoint point && point.Unit != Unit;

    /// <summary>
    /// A stray year is a typing error, and years that only precede the quarters belong to the series.
    /// </summary>
    private bool Summarises(TimeUnit coarse, TimeUnit fine)
    {
        TimePoint[] Of(TimeUnit unit) => [.. _points.OfType<TimePoint>().Where(point => point.Unit == unit)];
        (TimePoint first, TimePoint last) = (Of(fine).MinBy(point => point.Key), Of(fine).MaxBy(point => point.Key));
        return Of(fine).Length > 3
            && Of(coarse).Count(point => !Period.IsBefore(point, first) && !Period.IsAfter(point, last)) >= 2;
    }

    /// <summary>Years and indices stay numbers, unless the whole column is compact dates or months.</summary>
    private TimePoint?[] Numbers(IReadOnlyList<object?> cells, CultureInfo? culture)
    {
        // Plain years among finer times stay years: they are a second frequency, or a fault.
        bool IsFiner(object? cell) => !Cell.IsYear(cell) && Cell.KindOf(cell) == CellKind.Number;
        if (cells.Any(IsFiner) && cells.All(cell => NumericTime.Compact(cell) is not null || !IsFiner(cell)))
        {
            return [.. cells.Select(NumericTime.CompactOrYear)];
        }

        NumberColumn numbers =
            _columns is [int only] && ReferenceEquals(cells, _table[only])
                ? new(_table, only, culture)
                : new(new Table(_table.Source, [Name], [cells]), 0, culture);
        double?[] values =
        [
            .. cells.Select((cell, row) => Cell.KindOf(cell) == CellKind.Number ? numbers[row] : (double?)null),
        ];

        double[] others = [.. values.OfType<double>().Where(value => !NumericTime.IsYear(value))];
        string name = _table.Names[_columns[0]];
        (Func<double, TimePoint> read, string? kind) = NumericTime.Decide(others, name, _table.Origin);
        if (kind is not null && !_table.DeclaredOf(_columns[0]).IsTime)
        {
            _notes.Add($"{Name} holds numbers, which were read as {kind}.");
        }

        bool areCounts = _table.DeclaredOf(_columns[0]).IsCount;
        return Array.ConvertAll(values, value => value is not double number ? (TimePoint?)null
            : areCounts ? new TimePoint(TimeUnit.Number, number) { IsCount = true }
            : NumericTime.IsYear(number) ? new TimePoint(TimeUnit.Number, number)
            : read(number));
    }

    private TimePoint?[] Spelled(IReadOnlyList<object?> cells, ReadOptions options)
    {
        CultureInfo? culture = options.Culture;
        SpelledTime?[] spelled =
        [
            .. cells.Select(cell => TimeText.Parse(cell is double ? Cell.TextOf(cell) : cell, culture)),
        ];
        SpelledTime.SettleOffsets(spelled, areData: !_table.IsOnlyValues);
        if (spelled.All(time => time is not { IsSpan: true } span || span.Part % 3 == 2))
        {
            spelled = Array.ConvertAll(spelled, time =>
                time is { IsSpan: true } span ? span with { Unit = TimeUnit.Quarter, Part = (span.Part + 1) / 3 } : time
            );
        }

        SpelledTime? open = Array.Find(spelled, time => time is { OrderIsOpen: true });
        DateOrder? given = culture is null ? null : OrderOf(culture);
        DateOrder[] orders =
            open is null
            || (open.Value.IsDotted && (given == DateOrder.DayFirst || spelled.Any(time => time?.Part > 12)))
                ? [DateOrder.DayFirst]
            : given is not null && !open.Value.IsDotted ? [given.Value]
            : Enum.GetValues<DateOrder>();
        (TimePoint?[] Points, int? FirstYear, DateOrder Order)[] readings =
        [
            .. orders.Select(order => Resolve(spelled, order)),
        ];
        int valid = readings.Max(reading => reading.Points.Count(point => point is not null));
        readings = Array.FindAll(readings, reading => reading.Points.Count(point => point is not null) == valid);
        readings =
            readings.Length > 1 && Array.FindAll(readings, reading => IsMonthly(reading.Points)) is [_] monthly
                ? monthly
            : open is { IsDotted: true } ? readings[..1]
            : readings;
        bool IsInDoubt(int row) => readings.Any(reading => reading.Points[row] != readings[0].Points[row]);
        if (readings.Length > 1 && Enumerable.Range(0, cells.Count).FirstOrDefault(IsInDoubt, -1) is int row and >= 0)
        {
            throw new CointegrationException(
                ErrorId.AmbiguousDate,
                $"{Name} has dates such as {Quote(Cell.TextOf(cells[row]))} ({_table.Place(row)}), "
                    + "and the column does not settle which number is the day. "
                    + "Give -Culture, such as en-US for month first or en-GB for day first."
            );
        }

        return readings[0].FirstYear is int firstYear && IsCenturyEarlier(readings[0].Points, firstYear, options)
            ? Array.ConvertAll(spelled, time => time?.In(readings[0].Order).ToPoint(firstYear - 100))
            : readings[0].Points;
    }

    /// <summary>
    /// Two-digit years that end in the future may be a century earlier, which -From or -To then tells.
    /// </summary>
    private bool IsCenturyEarlier(TimePoint?[] points, int firstYear, ReadOptions options)
    {
        int last = (int)(points.Max(point => point?.Coordinate) ?? 0);
        double? bound = (options.Range.From ?? options.Range.To)?.Coordinate;
        bool isInFuture = last > DateTime.UtcNow.Year && !_table.IsOnlyValues;
        bool isEarlier = isInFuture && bound < last - 99;
        Ambiguity doubt = new(
            ErrorId.AmbiguousDate,
            $"{Name} has two-digit years, which would run from {firstYear} to {last}.",
            $"If they are a century earlier, give -From {firstYear - 100}.",
            "keep them so"
        );
        _notes.Add(
            isInFuture && bound is null
                ? doubt.Settle(options.AsWritten)
                : $"{Name} has two-digit years, which were read as starting in {firstYear - (isEarlier ? 100 : 0)}."
        );
        return isEarlier;
    }

    /// <summary>
    /// 1/1, 2/1 and so on to 12/1, year after year, are months and not the first days of each January.
    /// </summary>
    private static bool IsMonthly(TimePoint?[] points)
    {
        DateTime[] dates =
        [
            .. points.OfType<TimePoint>().Where(point => point.Unit == TimeUnit.Date).Select(point => point.Date),
        ];
        return dates.All(date => date.Day == dates[0].Day)
            && dates.DistinctBy(date => date.Month).Count() >= 4
            && dates.Any(date => date.Year != dates[0].Year);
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
    private static (TimePoint?[], int?, DateOrder) Resolve(SpelledTime?[] spelled, DateOrder order)
    {
        SpelledTime?[] times = Array.ConvertAll(spelled, time => time?.In(order));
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

        return (Array.ConvertAll(times, time => time?.ToPoint(firstYear ?? 0)), firstYear, order);
    }
}
