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
        ILookup<string, int> byKey = values.ToLookup(column => ColumnNames.Key(table.Names[column]));
        (int X, int Y)[] pairs =
        [
            .. from x in values
            let key = ColumnNames.Key(table.Names[x])
            where key.Count(letter => letter == 'x') == 1
            from y in byKey[key.Replace('x', 'y')]
            select (x, y),
        ];
        return pairs.Length == 1 ? pairs[0] : null;
    }

    private static int[] TimeByName(Table table)
    {
        int[] Named(Func<string, bool> test) => [.. table.Matches(test).Take(1)];
        bool IsWhole(int column) => table.KindOf(column) == CellKind.Time;
        int Rank(int column) => ColumnNames.TimeRank(table.Names[column]);
        int[] full =
        [
            .. table.Columns.Where(column => Rank(column) >= 0).OrderByDescending(IsWhole).ThenBy(Rank).Take(1),
        ];
        (int[] year, int[] quarter) = (Named(ColumnNames.IsYear), Named(ColumnNames.IsQuarter));
        (int[] month, int[] day) = (Named(ColumnNames.IsMonth), Named(ColumnNames.IsDay));
        if (Array.FindAll([.. full, .. day, .. month, .. quarter], IsWhole) is [int whole, ..])
        {
            return full.Contains(whole) ? WithHours(table, whole) : [whole];
        }

        int[] parts =
            year is [] ? full
            : month is [] ? [.. year, .. quarter]
            : [.. year, .. month, .. day];
        return parts is [] ? TimeByContent(table)
            : DeclaredDates(table, parts) is [int declared] ? [declared]
            : year is [int years] && parts is [_] ? Refined(table, years, full)
            : parts is [int alone] ? WithPart(table, alone) ?? parts
            : parts;
    }

    /// <summary>
    /// Those that the file declares in place of the named: periods as fine as a year's parts, which may be fiscal
    /// ones, or the dates of the steps of a counter such as Time = 1, 2, 3.
    /// </summary>
    private static int[] DeclaredDates(Table table, int[] named)
    {
        bool Replaces(int column) =>
            ColumnNames.IsYear(table.Names[named[0]])
                ? table.DeclaredOf(column).IsPeriod && table.CountDistinct([column]) >= table.CountDistinct(named)
                : table.KindOf(column) == CellKind.Time && table.MatchOneToOne([column], named);
        return [.. table.Columns.Where(column => table.DeclaredOf(column).IsTime && Replaces(column))];
    }

    /// <summary>Years give way to finer dates within them, or take their parts, such as M01, S02 or Jan.</summary>
    private static int[] Refined(Table table, int years, int[] periods)
    {
        bool NamesParts(int column) =>
            table.KindOf(column) == CellKind.Text
            && table.Survey(column).Distinct().ToArray() is object?[] cells
            && cells.Count(Cell.IsPartOfYear) > Math.Max(1, cells.Length / 2);
        bool AreWithin(int dates) =>
            Head(table, dates)
                .Zip(table[years])
                .All(row => $"{Cell.TimeOf(row.First)?.Year}" == Cell.TextOf(row.Second))
            && Refines(table, years, dates);
        int[] named = [years, .. periods.Where(NamesParts)];
        return !AnnualRows.AreIn(table, named)
            && table.ColumnsOf(CellKind.Time).Where(AreWithin).ToArray() is [int dates, ..]
                ? [dates]
            : named is [_] ? WithPart(table, years) ?? named
            : named;
    }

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

        // If the file says which columns are times, no other is taken for one by its looks.
        bool IsSaid(int column) => table.DeclaredOf(column).IsTime || table.AliasesOf(column).Any(ColumnNames.IsYear);
        int[] numeric =
        [
            .. table
                .ColumnsOf(CellKind.Number)
                .Except(table.Matches(name => ColumnNames.Key(name) is "x" or "y"))
                .Where(column => IsSaid(column) || table.Survey(column).Take(2).Any(NumericTime.MayBe)),
        ];
        IEnumerable<int> likely = numeric
            .Where(IsSaid)
            .Concat(numeric.Where(column => NumericTime.SeemTimes(Head(table, column), table.Names[column])));
        return dated is [int dates] ? WithHours(table, dates)
            : likely.FirstOrDefault(-1) is int single and >= 0 ? [single]
            : numeric.Select(column => WithPart(table, column)).FirstOrDefault(both => both is not null)
                ?? [.. table.TextColumns.Where(column => FiscalYears.Fill(table, column)).Take(1)];
    }

    /// <summary>Years beside months, quarters or seasons, under any name, that mostly move by one of them.</summary>
    private static int[]? WithPart(Table table, int years)
    {
        bool IsPart(int column)
        {
            double?[] keys =
            [
                .. Head(table, years)
                    .Zip(table[column])
                    .Where(row => !AnnualRows.IsPlainMark(row.Second))
                    .Select(row => Cell.PeriodOf(row.First, row.Second)?.Key),
            ];
            bool IsStep(double? step) => step is 1 or -1 || (step is 3 or -3 && table.KindOf(column) == CellKind.Text);
            int steps = keys.Zip(keys.Skip(1), (a, b) => b - a).Count(IsStep);
            return keys.Length > 3 && !keys.Contains(null) && steps >= 0.9 * (keys.Length - 1);
        }

        int[] beside = [years + 1, years - 1];
        return
            beside.Where(column => column >= 0 && column < table.Names.Length && IsPart(column)).ToArray()
                is [int part, ..]
            ? [years, part]
            : null;
    }

    /// <summary>Dates take the times of day that are called Time, or that refine them under any name.</summary>
    private static int[] WithHours(Table table, int dates)
    {
        static bool IsClock(object? cell) =>
            cell is DateTime { Year: < 1905 }
            || (
                cell is string text
                && TimeText.StartOfHours(text) is string start
                && start.Contains(':')
                && TimeText.ParseClock(start) is not null
            );
        IEnumerable<int> named = table
            .Matches(name => ColumnNames.Key(name) == "time")
            .Where(column => table.Survey(column).Take(1).Any(IsClock));
        bool HoldsHours(int column) => Head(table, column).All(IsClock) && Refines(table, dates, column);
        return [dates, .. named.Concat(table.Columns.Where(HoldsHours)).Except([dates]).Take(1)];
    }

    /// <summary>Whether the second column tells rows apart that the first does not.</summary>
    private static bool Refines(Table table, int coarse, int fine) =>
        Head(table, coarse).Zip(table[fine]).Distinct().Count() > Head(table, coarse).Distinct().Count();

    /// <summary>The cells by which a column's times are judged.</summary>
    public static object?[] Head(Table table, int column) => [.. table[column].Take(50)];
}
