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

    public static Table Read(byte[] bytes, TableRequest request)
    {
        Dataset data = new(bytes, request);
        int[] rows = ChosenRows(data, request);
        StataColumn[] columns = Array.ConvertAll(data.Variables, variable =>
            StataColumn.Read(data, variable, rows, request.Work)
        );

        // A mark is replaced cell by cell, so columns serve as well as rows. Those of numbers have no words.
        IEnumerable<object?[]> worded = columns.Select(column => column.Cells).OfType<object?[]>();
        TableOrigin origin = new() { Encoding = data.Text.EncodingName, IsStata = true };
        request = request with { Origin = MissingMarks.Apply(worded, request.Format.MissingValues, origin) };
        Table table = new(
            request.Source,
            Array.ConvertAll(data.Variables, variable => variable.Name),
            Array.ConvertAll(columns, column => column.Cells),
            Array.ConvertAll(rows, row => row + 1)
        )
        {
            Origin = request.Origin,
            Declared = Array.ConvertAll(columns, column => column.Declared),
        };
        table = InLongForm(table, request);
        table.Note(data.Text.Note(request.Source));
        return table.RowCount > 0 ? table : throw NoData($"{request.Source} has only missing values.");
    }

    /// <summary>From 0. -FirstRow and -LastRow count observations, as Stata's "in" does.</summary>
    private static int[] ChosenRows(Dataset data, TableRequest request)
    {
        int skipped = (request.Rows.First ?? 1) - 1;
        int count = Math.Min(request.Rows.Last ?? int.MaxValue, data.RowCount) - skipped;
        request.Limit(count, ImportLimits.Rows, "observations");
        request.Limit((long)count * data.Variables.Length, ImportLimits.Cells, "cells");
        string beyond = skipped > 0 ? $", and FirstRow is {skipped + 1}" : "";
        return count > 0
            ? [.. Enumerable.Range(skipped, count)]
            : throw NoData($"{request.Source} has {ShowCount(data.RowCount, "observation")}{beyond}.");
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
        string? NoteOn(int column) =>
            table.DeclaredOf(column).Labelled?.Note(table.Names[column], Enumerable.Range(0, table.RowCount));
        int[] stacked = melted == table ? [] : table.Matches(name => !melted.Names.Contains(name));
        melted.Note(stacked.Select(NoteOn).FirstOrDefault(note => note is not null));
        return melted;
    }

    private static CointegrationException NoData(string message) => new(ErrorId.NoData, message);
}
