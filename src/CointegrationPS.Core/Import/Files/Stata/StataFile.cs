using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>
/// Reads Stata's .dta. The file says what its names and data are, so they are not sought as in a text file, where a
/// row of missing values may pass for a remark.
/// </summary>
internal static class StataFile
{
    private const int WidestTableOfSeasons = 1000;

    /// <summary>Of any format, so that one that is not read can be named.</summary>
    public static bool Recognises(ReadOnlySpan<byte> bytes) =>
        bytes is [>= 102 and <= 115, 1 or 2, 1, ..] || Dataset.IsTagged(bytes);

    public static Table Read(byte[] bytes, TableRequest request, Encoding? encoding, Work work)
    {
        Dataset data = new(bytes, request.Source, encoding, work);
        int[] rows = ChosenRows(data, request);
        StataColumn[] columns = Array.ConvertAll(data.Variables, variable =>
        {
            work.ThrowIfCancelled();
            return StataColumn.Read(data, variable, rows);
        });

        // A mark is replaced cell by cell, so columns serve as well as rows. Those of numbers have no words.
        List<GridRow> worded = [.. columns.Select(column => new GridRow(0, column.Cells as object?[] ?? []))];
        request = MissingMarks.Apply(worded, request);
        request = request with { Origin = request.Origin with { Encoding = data.Text.EncodingName, IsStata = true } };
        Table table = new(
            request.Source,
            Array.ConvertAll(data.Variables, variable => variable.Name),
            Array.ConvertAll(columns, column => column.Cells),
            Array.ConvertAll(rows, row => row + 1)
        )
        {
            Origin = request.Origin,
            Declared = Array.ConvertAll(columns, column => column.Declared),
            Aliases = Array.ConvertAll<StataColumn, string[]>(columns, column =>
                column.Declared.Label is string label ? [label] : []
            ),
        };
        table = InLongForm(table, request);
        table.Notes.AddRange(data.Text.Note(request.Source) is string note ? [note] : []);
        return table.RowCount > 0 ? table : throw NoData($"{request.Source} has only missing values.");
    }

    /// <summary>From 0. -FirstRow and -LastRow count observations, as Stata's "in" does.</summary>
    private static int[] ChosenRows(Dataset data, TableRequest request)
    {
        int skipped = (request.Rows.First ?? 1) - 1;
        int count = Math.Min(request.Rows.Last ?? int.MaxValue, data.RowCount) - skipped;
        ImportLimits.Check(count, ImportLimits.Rows, request.Source, "observations");
        ImportLimits.Check((long)count * data.Variables.Length, ImportLimits.Cells, request.Source, "cells");
        return count > 0
            ? [.. Enumerable.Range(skipped, count)]
            : throw NoData(
                $"{request.Source} has {ShowCount(data.RowCount, "observation")}"
                    + (skipped > 0 ? $", and FirstRow is {skipped + 1}." : ".")
            );
    }

    /// <summary>Variables named for periods, as yr1990 or jan is, hold one series between them.</summary>
    private static Table InLongForm(Table table, TableRequest request)
    {
        GridRow header = new(0, [.. table.Names]);
        bool IsPeriod(int column) => char.IsAsciiDigit(table.Names[column].LastOrDefault());
        IReadOnlyList<object?> CellsOf(int column) =>
            IsPeriod(column) ? table.DeclaredOf(column).Labelled?.Numbers ?? table[column] : table.LabelsOf(column);
        GridRow RowAt(int row) => new(table.LineOf(row), [.. table.Names.Select((_, column) => CellsOf(column)[row])]);
        Table melted =
            !table.Declared.Any(column => column.IsTime) && WideLayout.Find([header, new(1, [])]) is WideLayout wide
                ? wide.Melt([header, .. Enumerable.Range(0, table.RowCount).Select(RowAt)], request)
            : table.Names.Length <= WidestTableOfSeasons ? SeasonColumns.Melt(table, request.Wanted)
            : table;

        // The long table no longer knows which of its values had labels.
        IEnumerable<string?> notes = table
            .Names.Index()
            .Where(column => melted != table && !melted.Names.Contains(column.Item))
            .Select(column =>
                table.DeclaredOf(column.Index).Labelled?.Note(column.Item, Enumerable.Range(0, table.RowCount))
            );
        melted.Notes.AddRange([.. notes.OfType<string>().Take(1)]);
        return melted;
    }

    private static CointegrationException NoData(string message) => new(ErrorId.NoData, message);
}
