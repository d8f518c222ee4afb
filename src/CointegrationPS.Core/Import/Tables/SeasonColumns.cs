using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>A table with a row for each year and a column for each month or quarter.</summary>
internal static class SeasonColumns
{
    /// <summary>
    /// One row for each period. Any other table comes back as it is, and so does one whose column is wanted,
    /// or one whose rows are finer than years and whose seasons are dummies.
    /// </summary>
    public static Table Melt(Table table, IReadOnlyList<string> wanted)
    {
        int[] seasons = Run(table, 12, name => TimeText.MonthNumber(name.TrimEnd('.'), null))
            ?? Run(table, 4, QuarterNumber)
            ?? [];
        int[] before = [.. Enumerable.Range(0, seasons.FirstOrDefault())];
        int year = Array.FindIndex(before, column => table[column].All(Cell.IsYear));
        if (year < 0 || wanted.Any(table.Has) || ColumnFinder.Time(table).Except([year]).Any())
        {
            return table;
        }

        IEnumerable<(int Row, int Season)> cells = Enumerable
            .Range(0, table.RowCount)
            .SelectMany(row => seasons.Select((_, season) => (row, season)));
        int[] labels = Array.FindAll(before, column => table.KindOf(column) == CellKind.Text);
        char marker = seasons.Length == 4 ? 'Q' : 'M';
        string TimeOf((int Row, int Season) cell) =>
            $"{Cell.TextOf(PeriodFlag.Without(table[year][cell.Row]))}{marker}{cell.Season + 1}";
        return new Table(
            table.Source,
            [.. labels.Select(column => table.Names[column]), "Time", "Value"],
            [
                .. labels.Select(column => cells.Select(cell => table[column][cell.Row]).ToArray()),
                [.. cells.Select(TimeOf)],
                [.. cells.Select(cell => table[seasons[cell.Season]][cell.Row])],
            ],
            [.. cells.Select(cell => table.LineOf(cell.Row))]
        )
        {
            Origin = table.Origin with { Shape = seasons.Length == 4 ? "YearByQuarter" : "YearByMonth" },
            Notes = [.. table.Notes.Append(TimeCells.NoteOnFlags(table, [year])).OfType<string>()],
        };
    }

    private static int QuarterNumber(string name) =>
        TimeText.Parse($"2000 {name}", null) is { Unit: Data.TimeUnit.Quarter } quarter ? quarter.Part : 0;

    /// <summary>The first column for each season in turn; null if one is lacking.</summary>
    private static int[]? Run(Table table, int count, Func<string, int> number)
    {
        int[] numbers = Array.ConvertAll(table.Names, name => number(name));
        int[] columns = [.. Enumerable.Range(1, count).Select(season => Array.IndexOf(numbers, season))];
        return columns.Contains(-1) ? null : columns;
    }
}
