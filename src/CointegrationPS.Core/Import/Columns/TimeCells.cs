using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>One cell for the time of each row: its parts joined, and its flags taken off.</summary>
internal sealed record TimeCells(Table Table, int[] Columns, IReadOnlyList<object?> All, List<string> Notes)
{
    public string Name => Quote(string.Join(", ", Columns.Select(column => Table.Names[column])));

    /// <summary>Years may come first, with their quarters or months far below.</summary>
    public bool AreNumbers => Cell.UsualKind(All.Take(200)) == CellKind.Number && All.Count(IsSpelled) < 2;

    public static TimeCells Of(Table table, int[] columns)
    {
        string? fiscal = FiscalYears.Note(table, columns);
        IReadOnlyList<object?> cells =
            fiscal is not null ? [.. table[columns[0]].Select(FiscalYears.FirstYear)]
            : columns is [int only] ? WithYears(WithoutFlags(FootnoteDigit.SetApart(table[only])))
            : [.. Enumerable.Range(0, table.RowCount).Select(row => Combine(table, columns, row))];
        string?[] notes =
        [
            .. columns.Select(column => table.DeclaredOf(column).TimeNote),
            NoteOnFlags(table, columns),
            fiscal,
        ];
        return new(table, columns, cells, [.. notes.OfType<string>()]);
    }

    private static bool IsSpelled(object? cell) =>
        cell is string { Length: > 5 } text && text.AsSpan().ContainsAny(" -QM") && Cell.KindOf(text) == CellKind.Time;

    private static IReadOnlyList<object?> WithoutFlags(IReadOnlyList<object?> cells) =>
        cells.Any(PeriodFlag.IsOn) ? [.. cells.Select(PeriodFlag.Without)] : cells;

    /// <summary>A quarter or month that stands alone belongs to the year that was last written above it.</summary>
    private static IReadOnlyList<object?> WithYears(IReadOnlyList<object?> cells)
    {
        static bool IsAlone(object? cell) => Cell.KindOf(cell) == CellKind.Text && Cell.IsPartOfYear(cell);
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
        return parts switch
        {
            [string year, string part] when Cell.IsYear(year) && AnnualRows.IsMark(part) => year,
            [string year, string part] when ColumnNames.IsQuarter(table.Names[columns[1]]) =>
                $"{year}Q{part.TrimStart('Q', 'q', 'T')}",

            // A workbook keeps a time of day as a moment of its day zero.
            _ when table[columns[^1]][row] is DateTime clock => $"{parts[0]} {clock.TimeOfDay}",
            [string date, string hours] when TimeText.StartOfHours(hours) is string start && start.Contains(':') =>
                $"{date} {start}",
            _ => string.Join(parts[^1].Contains(':') ? ' ' : '-', parts),
        };
    }
}
