using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>One cell for the time of each row: its parts joined, and its flags taken off.</summary>
internal static class TimeCells
{
    public static IReadOnlyList<object?> Of(Table table, int[] columns) =>
        columns is not [int only] ? [.. Enumerable.Range(0, table.RowCount).Select(row => Combine(table, columns, row))]
        : table[only].Any(PeriodFlag.IsOn) ? [.. table[only].Select(PeriodFlag.Without)]
        : table[only];

    public static string? NoteOnFlags(Table table, int[] columns) =>
        columns.SelectMany(column => table[column].Where(PeriodFlag.IsOn)).Distinct().ToArray()
            is [string first, ..] flagged
            ? $"{table.Source} has a flag on {ShowCount(flagged.Length, "period")}, such as {Quote(first)}. "
                + "They were read without it, and their values may be provisional."
            : null;

    private static string Combine(Table table, int[] columns, int row)
    {
        string[] parts = [.. columns.Select(column => Cell.TextOf(PeriodFlag.Without(table[column][row])))];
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
