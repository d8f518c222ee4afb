using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Finds a table's time and value columns where only one reading makes sense.</summary>
internal static class ColumnFinder
{
    /// <summary>Empty if the rows are simply in order.</summary>
    public static int[] Time(Table table)
    {
        int? Named(Func<string, bool> test) => table.Matches(test) is [int first, ..] ? first : null;
        bool IsWhole(int? column) => column is int found && table.KindOf(found) == CellKind.Time;
        int? full = table
            .Matches(name => ColumnNames.TimeRank(name) >= 0)
            .OrderBy(column => !IsWhole(column))
            .ThenBy(column => ColumnNames.TimeRank(table.Names[column]))
            .Cast<int?>()
            .FirstOrDefault();
        (int? year, int? quarter, int? month, int? day) = (
            Named(ColumnNames.IsYear),
            Named(ColumnNames.IsQuarter),
            Named(ColumnNames.IsMonth),
            Named(ColumnNames.IsDay)
        );
        if (IsWhole(full))
        {
            int? clock = Named(name => ColumnNames.Key(name) == "time");
            return clock is int separate && clock != full && table.Survey(separate).Take(1).Any(IsClock)
                ? [full!.Value, separate]
                : WithHours(table, full!.Value);
        }

        if (new[] { day, month, quarter }.FirstOrDefault(IsWhole) is int whole)
        {
            return [whole];
        }

        if (year is not null && DeclaredPeriod(table, [year, quarter, month, day]) is int dated)
        {
            return [dated];
        }

        if (year is null && full is int counter && DeclaredDates(table, counter) is [int declared])
        {
            return [declared];
        }

        if (year is int years && month is null && quarter is null)
        {
            int[] withParts = full is int period && NamesParts(table, period) ? [years, period] : [];
            if (AnnualRows.Marks(table, withParts) is [] && DatesWithin(table, years) is int dates)
            {
                return [dates];
            }

            if (withParts.Length > 0)
            {
                return withParts;
            }
        }

        // A year that repeats has its month or quarter beside it, under whatever name.
        if (
            (year ?? full) is int alone
            && (month, quarter) is (null, null)
            && alone + 1 < table.Names.Length
            && AreYearAndPart(table, alone)
        )
        {
            return [alone, alone + 1];
        }

        int?[] parts =
            year is null ? [full]
            : month is not null ? [year, month, day]
            : [year, quarter];
        return parts[0] is not null ? [.. parts.OfType<int>()] : TimeByContent(table);
    }

    /// <summary>The columns of numbers that are not time, group or row index.</summary>
    public static int[] Values(Table table, IEnumerable<int> taken) =>
        [
            .. table
                .Matches(name => !ColumnNames.IsRowIndex(name) && !ColumnNames.IsTimeLike(name))
                .Except(taken)
                .Where(column => table.KindOf(column) == CellKind.Number && !table.DeclaredOf(column).IsTime),
        ];

    /// <summary>Columns called X and Y, or by names that differ only there, such as Logx and Logy.</summary>
    public static (int X, int Y)? NamedPair(Table table, int[] values)
    {
        (int X, int Y)[] pairs =
        [
            .. from x in values
            let key = ColumnNames.Key(table.Names[x])
            where key.Count(letter => letter == 'x') == 1
            from y in values
            where ColumnNames.Key(table.Names[y]) == key.Replace('x', 'y')
            select (x, y),
        ];
        return pairs.Length == 1 ? pairs[0] : null;
    }

    /// <summary>A column of dates or months whose years are those of the year column, which it then refines.</summary>
    private static int? DatesWithin(Table table, int years)
    {
        bool Agrees(int column) =>
            table[column]
                .Zip(table[years])
                .Take(50)
                .All(pair =>
                    TimeText.Parse(pair.First, null) is SpelledTime time && $"{time.Year}" == Cell.TextOf(pair.Second)
                );
        bool IsFiner(int column) =>
            table[column].Take(50).Distinct().Count() > table[years].Take(50).Distinct().Count();
        return Enumerable
            .Range(0, table.Names.Length)
            .Where(column => table.KindOf(column) == CellKind.Time && Agrees(column) && IsFiner(column))
            .Cast<int?>()
            .FirstOrDefault();
    }

    /// <summary>The file's one column of periods, if it is as fine as the parts, which may be fiscal ones.</summary>
    private static int? DeclaredPeriod(Table table, int?[] parts)
    {
        int Count(IEnumerable<int> columns) =>
            Enumerable
                .Range(0, table.RowCount)
                .DistinctBy(row => string.Join(' ', columns.Select(column => Cell.TextOf(table[column][row]))))
                .Count();
        int[] periods =
        [
            .. Enumerable.Range(0, table.Declared.Length).Where(column => table.DeclaredOf(column).IsPeriod),
        ];
        return periods is [int only] && Count(periods) >= Count(parts.OfType<int>()) ? only : null;
    }

    /// <summary>Those that the file calls times, and that date the steps of a counter such as Time = 1, 2, 3.</summary>
    private static int[] DeclaredDates(Table table, int counter) =>
        [
            .. Enumerable
                .Range(0, table.Declared.Length)
                .Where(column => table.Declared[column].IsTime && table.KindOf(column) == CellKind.Time)
                .Where(column => table[column].Distinct().Count() == table[counter].Distinct().Count()),
        ];

    /// <summary>Whether a column mostly names parts of a year, such as M01, S02 or Jan.</summary>
    private static bool NamesParts(Table table, int column) =>
        table.KindOf(column) == CellKind.Text
        && table.Survey(column).Distinct().ToArray() is object?[] cells
        && cells.Count(cell => Cell.PeriodOf("2000", cell) is not null) is int parts
        && parts > Math.Max(1, cells.Length / 2);

    private static bool IsClock(object? cell) =>
        cell is DateTime { Year: < 1905 }
        || (cell is string text && text.Contains(':') && TimeText.ParseClock(text) is not null);

    private static int[] TimeByContent(Table table)
    {
        int[] dated =
        [
            .. Enumerable.Range(0, table.Names.Length).Where(column => table.KindOf(column) == CellKind.Time),
        ];
        if (dated.Length > 1)
        {
            throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"Several columns of {table.Source} hold times: "
                    + $"{ShowList(dated.Select(column => Quote(table.Names[column])))}. Choose one with -TimeColumn."
            );
        }

        int[] numeric =
        [
            .. Enumerable
                .Range(0, table.Names.Length)
                .Where(column =>
                    table.KindOf(column) == CellKind.Number && ColumnNames.Key(table.Names[column]) is not ("x" or "y")
                ),
        ];
        bool anyIsDeclared = numeric.Any(column => table.DeclaredOf(column).IsTime);
        int[] fiscal = [.. table.TextColumns.Where(column => FiscalYears.Fill(table, column)).Take(1)];
        int[] found =
            dated.Length > 0 ? WithHours(table, dated[0])
            : numeric.Where(column => IsNumericTime(table, column, anyIsDeclared)).Take(1).ToArray() is [_] single
                ? single
            :
            [
                .. numeric
                    .Where(column => column + 1 < table.Names.Length && AreYearAndPart(table, column))
                    .Take(1)
                    .SelectMany(column => new[] { column, column + 1 }),
            ];
        return found.Length > 0 ? found : fiscal;
    }

    private static double[] Head(Table table, int column) =>
        [
            .. table[column]
                .Take(50)
                .Select(cell =>
                    NumberText.TryParse(Cell.TextOf(cell), DecimalMark.Point, out double value) ? value : double.NaN
                ),
        ];

    /// <summary>If the file says which columns are times, no other is taken for one by its looks.</summary>
    private static bool IsNumericTime(Table table, int column, bool anyIsDeclared) =>
        anyIsDeclared
            ? table.DeclaredOf(column).IsTime
            : RunsLikeCalendar(table, column) || HoldsNumericTimes(table, column);

    private static bool HoldsNumericTimes(Table table, int column)
    {
        double[] values =
        [
            .. Head(table, column).Where(value => value is not (>= 1500 and <= 2200) || !double.IsInteger(value)),
        ];
        return NumericTime.EpochUnit(values, table.Names[column]) is not null
            || (values.Length > 12 && NumericTime.AreYearDotMonth(values));
    }

    /// <summary>Years beside months or quarters, as numbers or names, that mostly move by one period.</summary>
    private static bool AreYearAndPart(Table table, int column)
    {
        TimePoint?[] periods =
        [
            .. table[column]
                .Zip(table[column + 1])
                .Take(50)
                .Where(row => !AnnualRows.IsPlainMark(row.Second))
                .Select(row => Cell.PeriodOf(row.First, row.Second)),
        ];
        int consecutive = periods.Zip(periods.Skip(1), (a, b) => b?.Key - a?.Key).Count(step => step is 1 or -1);
        return periods.Length > 3 && !periods.Contains(null) && consecutive >= 0.9 * (periods.Length - 1);
    }

    /// <summary>Dates that repeat are refined by a column of times of day, whatever its name.</summary>
    private static int[] WithHours(Table table, int dates)
    {
        object?[] head = [.. table[dates].Take(50)];
        bool HoldsHours(int column) =>
            table[column]
                .Take(50)
                .All(cell =>
                    IsClock(cell is string text ? TimeText.StartOfHours(text) : cell)
                    && Cell.KindOf(cell) != CellKind.Number
                )
            && head.Zip(table[column]).Distinct().Count() > head.Distinct().Count();
        return
        [
            dates,
            .. Enumerable.Range(0, table.Names.Length).Where(column => column != dates && HoldsHours(column)).Take(1),
        ];
    }

    /// <summary>
    /// Numbers such as 1990, 199001 or 19900131 under any name, mostly moving one way by one period (or by a few days).
    /// </summary>
    private static bool RunsLikeCalendar(Table table, int column)
    {
        object?[] cells = [.. table[column].Take(50).Select(PeriodFlag.Without)];
        if (cells.Length < 4 || !cells.All(cell => Cell.IsYear(cell) || NumericTime.Compact(cell) is not null))
        {
            return false;
        }

        TimePoint[] times = Array.ConvertAll(cells, cell =>
            NumericTime.Compact(cell) ?? TimeText.Parse(Cell.TextOf(cell), null)!.Value.ToPoint(0)!.Value
        );
        return times
            .Zip(times[1..], (a, b) => b.Key - a.Key)
            .Where(step => times[0].Unit == TimeUnit.Date || Math.Abs(step) == 1)
            .CountBy(Math.Sign)
            .Any(count => count.Value >= 0.8 * (times.Length - 1));
    }
}
