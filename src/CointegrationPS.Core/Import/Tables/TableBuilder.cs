using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Turns the rows of a file or worksheet into a table.</summary>
internal static class TableBuilder
{
    /// <summary>Null if the rows hold no numbers. A worksheet has no delimiter.</summary>
    public static Table? Build(List<GridRow> allRows, string source, char? delimiter, IReadOnlyList<string> wanted)
    {
        List<GridRow> rows = allRows.FindAll(row => row.Width > 0);
        if (WideLayout.Find(rows) is WideLayout wide)
        {
            return wide.Melt(rows, source, delimiter) is { RowCount: > 0 } melted ? melted : null;
        }

        if (LongLayout.Find(rows, wanted) is not LongLayout layout)
        {
            return null;
        }

        string[] names = layout.Header ?? [.. Enumerable.Range(1, layout.Width).Select(column => $"Column{column}")];
        int required = delimiter is null
            ? 0
            : Enumerable
                .Range(1, names.Length)
                .LastOrDefault(count => delimiter == ' ' || !layout.IsOptional(count - 1));
        List<GridRow> body = rows.GetRange(layout.First, layout.Last - layout.First + 1);
        body.RemoveAll(row =>
            row[0] is string { Length: > 0 } label && (label[0] == '#' || label == names[0]) && !layout.IsData(row)
        );
        ImportLimits.Check((long)body.Count * names.Length, ImportLimits.Cells, source, "cells");
        foreach (GridRow row in body)
        {
            RequireIntact(row, names.Length, required, source);
        }

        // A skipped line that holds a number may have been meant as data.
        string skipped = ShowList(
            rows.Skip(layout.Last + 1)
                .Where(row => row.Cells.Any(cell => Cell.KindOf(cell) == CellKind.Number))
                .Select(row => $"{row.Line}"),
            5
        );
        object?[][] columns =
        [
            .. Enumerable.Range(0, names.Length).Select(column => body.Select(row => row[column]).ToArray()),
        ];
        return new Table(source, names, columns, body.ConvertAll(row => row.Line))
        {
            HasSemicolons = delimiter == ';',
            EmptyLines = allRows.Count(row => row.Line > body[0].Line && row.Line < body[^1].Line && row.Width == 0),
            Notes =
                skipped.Length == 0
                    ? []
                    : [$"These lines at the foot of {source} were taken for notes or totals, not data: {skipped}."],
        };
    }

    /// <summary>A row with too many or too few fields would put values under the wrong names.</summary>
    public static void RequireIntact(GridRow row, int most, int least, string source)
    {
        string? defect = row.Defect
            ?? (
                row.Width > most || row.Cells.Length < least
                    ? $"has {ShowCount(row.Width > most ? row.Width : row.Cells.Length, "field")} "
                        + $"where {most} are expected"
                    : null
            );
        if (defect is not null)
        {
            throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"Line {row.Line} of {source} {defect}: "
                    + $"{Quote(string.Join(" | ", row.Cells.Take(30).Select(Cell.TextOf)))}. Mend the line, "
                    + "or set -Delimiter."
            );
        }
    }
}
