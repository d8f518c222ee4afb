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

        int[] labels = Array.FindAll(before, column => table.KindOf(column) == CellKind.Text);
        (char marker, string shape) = seasons.Length == 4 ? ('Q', "YearByQuarter") : ('M', "YearByMonth");
        string TimeOf(int row, int season) =>
            $"{Cell.TextOf(PeriodFlag.Without(table[year][row]))}{marker}{season + 1}";
        table.Note(TimeCells.NoteOnFlags(table, [year]));
        return table.Melt(labels, seasons, TimeOf, shape);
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
