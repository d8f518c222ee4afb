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
        int[] set = [.. table.Columns.Where(column => table.DeclaredOf(column).OrdersRows)];
        bool HasCalendar() => table.Names.Any(ColumnNames.IsYear) || table.ColumnsOf(CellKind.Time).Count() == 1;

        // A counter, as from 'gen t = _n', gives way to dates that match it one to one, for -From and joins.
        bool IsCounter(int column) =>
            table.DeclaredOf(column).IsCount
            || (table.KindOf(column) == CellKind.Number && !table[column].All(Cell.IsYear));
        int[] found = set is [int only] && !(IsCounter(only) && HasCalendar()) ? set : TimeByName(table);
        return set is [] || (!found.Contains(set[0]) && table.MatchOneToOne(found, set)) ? found : set;
    }

    private static int[] TimeByName(Table table)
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

        int[] declared =
            year is not null ? DeclaredPeriods(table, [year, quarter, month, day])
            : full is int counter ? DeclaredDates(table, counter)
            : [];
        if (declared.Length == 1)
        {
            return declared;
        }

        if (year is int years && month is null && quarter is null)
        {
            int[] withParts = full is int period && NamesParts(table, period) ? [years, period] : [];
            if (AnnualRows.Marks(table, withParts) is [] && DatesWithin(table, years) is [int dates, ..])
            {
                return [dates];
            }

            if (withParts.Length > 0)
            {
                return withParts;
            }
        }

        // A year that repeats has its month or quarter beside it, under whatever name.
        if ((year ?? full) is int alone && (month, quarter) is (null, null) && WithPart(table, alone) is [_, _] both)
        {
            return both;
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
                .Where(column =>
                    table.KindOf(column) == CellKind.Number
                    && table.DeclaredOf(column) is { IsTime: false, IsPanel: false }
                ),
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

    /// <summary>The cells by which a column's times are judged.</summary>
    private static object?[] Head(Table table, int column) => [.. table[column].Take(50)];

    /// <summary>Columns of dates or months whose years are those of the year column, which they refine.</summary>
    private static int[] DatesWithin(Table table, int years)
    {
        object?[] ofYears = Head(table, years);
        bool Agree(object? date, object? year) =>
            TimeText.Parse(date, null) is SpelledTime time && $"{time.Year}" == Cell.TextOf(year);
        bool Refines(object?[] dates) =>
            dates.Zip(ofYears, Agree).All(agree => agree) && dates.Distinct().Count() > ofYears.Distinct().Count();
        return [.. table.ColumnsOf(CellKind.Time).Where(column => Refines(Head(table, column)))];
    }

    /// <summary>The file's columns of periods, if they are as fine as the parts, which may be fiscal ones.</summary>
    private static int[] DeclaredPeriods(Table table, int?[] parts)
    {
        int[] periods = [.. table.Columns.Where(column => table.DeclaredOf(column).IsPeriod)];
        return periods.Length == 1 && table.CountDistinct(periods) >= table.CountDistinct(parts.OfType<int>())
            ? periods
            : [];
    }

    /// <summary>Those that the file calls times, and that date the steps of a counter such as Time = 1, 2, 3.</summary>
    private static int[] DeclaredDates(Table table, int counter) =>
        [
            .. table
                .Columns.Where(column => table.DeclaredOf(column).IsTime && table.KindOf(column) == CellKind.Time)
                .Where(column => table.MatchOneToOne([column], [counter])),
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
        int[] dated = [.. table.ColumnsOf(CellKind.Time)];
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
            .. table.ColumnsOf(CellKind.Number).Except(table.Matches(name => ColumnNames.Key(name) is "x" or "y")),
        ];

        // If the file says which columns are times, no other is taken for one by its looks.
        int declared = Array.FindIndex(numeric, column => table.DeclaredOf(column).IsTime);
        bool LooksLikeTime(int column) => RunsLikeCalendar(table, column) || HoldsNumericTimes(table, column);
        return dated is [int dates] ? WithHours(table, dates)
            : declared >= 0 ? [numeric[declared]]
            : numeric.FirstOrDefault(LooksLikeTime, -1) is int single and >= 0 ? [single]
            : numeric.Select(column => WithPart(table, column)).FirstOrDefault(both => both.Length > 0) is int[] both
                ? both
            : [.. table.TextColumns.Where(column => FiscalYears.Fill(table, column)).Take(1)];
    }

    private static bool HoldsNumericTimes(Table table, int column)
    {
        double[] values = [.. Head(table, column).Select(Cell.NumberOf).Where(value => !NumericTime.IsYear(value))];
        return NumericTime.EpochUnit(values, table.Names[column]) is not null
            || (values.Length > 12 && NumericTime.AreYearDotMonth(values));
    }

    /// <summary>
    /// Years beside months, quarters or seasons, as numbers or names, that mostly move by one of them.
    /// </summary>
    private static int[] WithPart(Table table, int years)
    {
        bool IsPart(int column)
        {
            TimePoint?[] periods =
            [
                .. Head(table, years)
                    .Zip(table[column])
                    .Where(row => !AnnualRows.IsPlainMark(row.Second))
                    .Select(row => Cell.PeriodOf(row.First, row.Second)),
            ];
            int even = periods
                .Zip(periods.Skip(1), (a, b) => Math.Abs(b?.Key - a?.Key ?? 0))
                .Count(step => step is 1 || (step is 3 && table.KindOf(column) == CellKind.Text));
            return periods.Length > 3 && !periods.Contains(null) && even >= 0.9 * (periods.Length - 1);
        }

        return new[] { years + 1, years - 1 }.Intersect(table.Columns).Where(IsPart).Take(1).ToArray() is [int part]
            ? [years, part]
            : [];
    }

    /// <summary>Dates that repeat are refined by a column of times of day, whatever its name.</summary>
    private static int[] WithHours(Table table, int dates)
    {
        object?[] head = Head(table, dates);
        static bool IsHour(object? cell) =>
            IsClock(cell is string text ? TimeText.StartOfHours(text) : cell) && Cell.KindOf(cell) != CellKind.Number;
        bool HoldsHours(int column) =>
            Head(table, column).All(IsHour) && head.Zip(table[column]).Distinct().Count() > head.Distinct().Count();
        return [dates, .. table.Columns.Where(column => column != dates && HoldsHours(column)).Take(1)];
    }

    /// <summary>
    /// Numbers such as 1990, 199001 or 19900131 under any name, mostly moving one way by one period (or by a few days).
    /// </summary>
    private static bool RunsLikeCalendar(Table table, int column)
    {
        object?[] cells = Array.ConvertAll(Head(table, column), PeriodFlag.Without);
        TimePoint[] times = [.. cells.Select(NumericTime.CompactOrYear).OfType<TimePoint>()];
        return times.Length >= Math.Max(4, cells.Length)
            && times
                .Zip(times[1..], (a, b) => b.Key - a.Key)
                .Where(step => times[0].Unit == TimeUnit.Date || Math.Abs(step) == 1)
                .CountBy(Math.Sign)
                .Any(count => count.Value >= 0.8 * (times.Length - 1));
    }
}
