using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>One cell for the time of each row: its parts joined, and its flags taken off.</summary>
internal static class TimeCells
{
    /// <summary>What the user should know of them is added to the notes.</summary>
    public static IReadOnlyList<object?> Of(Table table, int[] columns, List<string> notes)
    {
        notes.AddRange(columns.Select(column => table.DeclaredOf(column).TimeNote).OfType<string>());
        if (NoteOnFlags(table, columns) is string flags)
        {
            notes.Add(flags);
        }

        if (FiscalYears.Fill(table, columns[0]))
        {
            FiscalYears.RequireWhole(table, columns);
            notes.Add(FiscalYears.Note(table, columns[0]));
            return [.. table[columns[0]].Select(FiscalYears.FirstYear)];
        }

        if (columns is not [int only])
        {
            return [.. Enumerable.Range(0, table.RowCount).Select(row => Combine(table, columns, row))];
        }

        IReadOnlyList<object?> cells = FootnoteDigit.SetApart(table[only]);
        return WithYears(cells.Any(PeriodFlag.IsOn) ? [.. cells.Select(PeriodFlag.Without)] : cells);
    }

    /// <summary>A quarter or month that stands alone belongs to the year that was last written above it.</summary>
    private static IReadOnlyList<object?> WithYears(IReadOnlyList<object?> cells)
    {
        static bool IsAlone(object? cell) =>
            Cell.KindOf(cell) == CellKind.Text && Cell.PeriodOf("2000", cell) is not null;
        int? year = null;
        object? Dated(object? cell) =>
            IsAlone(cell) && year is not null ? $"{year}-{cell}" : (year = Cell.TimeOf(cell)?.Year, Cell: cell).Cell;
        return cells.Take(5).Any(IsAlone) ? [.. cells.Select(Dated)] : cells;
    }

    public static string? NoteOnFlags(Table table, int[] columns) =>
        columns.SelectMany(column => FootnoteDigit.SetApart(table[column]).Where(PeriodFlag.IsOn)).Distinct().ToArray()
            is [string first, ..] flagged
            ? $"{table.Source} has a flag on {ShowCount(flagged.Length, "period")}, such as {Quote(first)}. "
                + "They were read without it, and their values may be provisional."
            : null;

    private static string Combine(Table table, int[] columns, int row)
    {
        string[] parts = [.. columns.Select(column => Cell.TextOf(PeriodFlag.Without(table[column][row])))];
        if (parts is [string year, string part] && Cell.IsYear(year) && AnnualRows.IsMark(part))
        {
            return year;
        }

        if (parts.Length == 2 && ColumnNames.IsQuarter(table.Names[columns[1]]))
        {
            return $"{parts[0]}Q{parts[1].TrimStart('Q', 'q', 'T')}";
        }

        parts[^1] = parts.Length == 2 ? TimeText.StartOfHours(parts[^1]) : parts[^1];

        // A workbook keeps a time of day as a moment of its day zero.
        return table[columns[^1]][row] is DateTime clock
            ? $"{parts[0]} {clock.TimeOfDay}"
            : string.Join(parts[^1].Contains(':') ? ' ' : '-', parts);
    }
}
