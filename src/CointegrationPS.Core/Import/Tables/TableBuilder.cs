using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Turns the rows of a file or worksheet into a table.</summary>
internal static class TableBuilder
{
    /// <summary>Null if the rows hold no numbers.</summary>
    public static Table? Build(List<GridRow> allRows, TableRequest request, TableOrigin origin)
    {
        List<GridRow> rows = request.Rows.Select(allRows);
        if (request.Rows.Header is int header and > 0 && !rows.Exists(row => row.Line == header))
        {
            string fault = $"that line of {request.Source} is empty or has no data below it";
            request.Refuse(ErrorId.InvalidArgument, $"HeaderRow is {header}, but {fault}.");
        }

        // A header may use the same word as a mark, as in a column called x.
        IEnumerable<object?[]> valued = rows.Where(row => row.HasValues).Select(row => row.Cells);
        request = request with { Origin = MissingMarks.Apply(valued, request.Format.MissingValues, origin) };
        SecondTable? secondTable = SecondTable.Remove(rows, request.Rows.Last is not null);
        Table? table =
            WideLayout.Find(rows) is WideLayout wide ? wide.Melt(rows, request)
            : LongLayout.Find(rows, request) is LongLayout layout
                ? SeasonColumns.Melt(OfLong(rows, layout, request), request.Wanted)
            : null;
        if (table is not null)
        {
            secondTable?.AddTo(table, request);
        }

        return table is { RowCount: > 0 } ? table
            : request.Format.Problems is null || rows.Count == 0 ? null
            : AsItStands(rows, request);
    }

    public static string NoNumbers(string source) =>
        $"No rows of numbers were found in {source}. If it has some, set -Delimiter or -Encoding, or take off "
        + "any quotes around whole lines.";

    public static string[] Numbered(int count) => [.. Enumerable.Range(1, count).Select(column => $"Column{column}")];

    /// <summary>A row with too many or too few fields would put values under the wrong names.</summary>
    public static void RequireIntact(GridRow row, int most, int least, TableRequest request)
    {
        int width = row.Width > most ? row.Width : row.Cells.Length;
        if ((row.Defect is not null || row.Width > most || width < least) && request.Format.Problems is not [_, ..])
        {
            string defect = row.Defect
                ?? $"has {ShowCount(width, "field")} where {most} are expected, so column "
                    + $"{Math.Min(most, row.Width) + 1} is "
                    + (row.Width > most ? "one too many" : "missing");
            bool isAligned = request.Origin.Delimiter == ' ';
            request.Refuse(
                ErrorId.UnreadableFile,
                $"Line {row.Line} of {request.Source} {defect}. "
                    + (isAligned ? "Fixed-width fields that touch or are blank cannot be told apart. " : "")
                    + "Mend the line, or set -Delimiter. If the header lacks its last names, "
                    + $"give its line in -HeaderRow. If a download was cut there, give -LastRow {row.Line - 1}."
                    + (request.Format.Problems is null ? " Get-CointegrationDataLayout shows how a file is read." : "")
            );
        }
    }

    public static string? NoteOnLines(IEnumerable<GridRow> rows, string what) =>
        ShowList(rows.Select(row => $"{row.Line}"), 5) is [_, ..] list ? $"These lines {what}: {list}." : null;

    public static object?[][] ColumnsOf(List<GridRow> rows, int count) =>
        [.. Enumerable.Range(0, count).Select(column => rows.Select(row => row[column]).ToArray())];

    private static Table OfLong(List<GridRow> rows, LongLayout layout, TableRequest request)
    {
        (string source, char? delimiter) = (request.Source, request.Origin.Delimiter);
        string[] names = layout.Heading?.Names ?? Numbered(layout.Width);
        bool IsNeeded(int count) => delimiter == ' ' || (delimiter is not null && !layout.IsOptional(count - 1));
        int required = Enumerable.Range(1, names.Length).LastOrDefault(IsNeeded);
        List<GridRow> body = rows.GetRange(layout.First, layout.Last - layout.First + 1);

        // A % may also be a unit, at the start of a whole row of data.
        bool IsRemark(GridRow row) => row[0] is string and ['%', ..] && (row.Width != names.Length || !row.HasValues);
        bool IsAside(GridRow row) =>
            row[0] is string and [char first, ..] label && (first == '#' || label == names[0] || IsRemark(row));
        body.RemoveAll(row => IsAside(row) && !layout.IsData(row));
        request.Limit((long)body.Count * names.Length, ImportLimits.Cells, "cells");
        string? remarks =
            delimiter == ' ' && layout.Heading is not null ? RemoveRemarks(body, names.Length, source) : null;
        foreach (GridRow row in body)
        {
            RequireIntact(row, names.Length, required, request);
        }

        // A skipped line that holds a number may have been meant as data.
        string? Skipped(IEnumerable<GridRow> lines, string what) =>
            NoteOnLines(lines.Where(row => !row.IsComment && row.HasNumbers), $"{what}, not data");
        IEnumerable<GridRow> underHeader = rows.Take(layout.First).Where(row => row.Line > layout.Heading?.Line);
        string Filled(string what) => $"Each {what} {source} was taken to hold for the blank cells below it.";
        string?[] notes =
        [
            layout.Heading?.Note,
            remarks,
            Skipped(underHeader, $"under the header of {source} were taken for descriptions"),
            Skipped(rows.Skip(layout.Last + 1), $"at the foot of {source} were taken for notes or totals"),
            WrittenOnce.FillYears(body) ? Filled("year in") : null,
            WrittenOnce.FillLabels(body) ? Filled("label in the first column of") : null,
        ];
        return new Table(source, names, ColumnsOf(body, names.Length), body.ConvertAll(row => row.Line))
        {
            Origin = request.Origin with { HeaderLine = layout.Heading?.Line },
            Aliases = layout.Heading?.Aliases ?? [],
            Doubts = names is [_] ? [.. EmptyLines(rows, body, source).Take(1)] : [],
            Notes = [.. notes.OfType<string>()],
        };
    }

    /// <summary>A spreadsheet saves the blank cell of a single column as an empty line.</summary>
    private static IEnumerable<Ambiguity> EmptyLines(List<GridRow> rows, List<GridRow> body, string source)
    {
        bool isDoubleSpaced = body[^1].Line - body[0].Line == 2 * (body.Count - 1);
        IEnumerable<int> empty = body.SkipLast(1).Select(row => row.Line + 1).Except(rows.Select(row => row.Line));
        const string Advice = "If its value is missing, write NA there.";
        Ambiguity Doubt(int line) =>
            new(ErrorId.MissingValue, $"Line {line} of {source} is empty.", Advice, "skip empty lines");
        return isDoubleSpaced ? [] : empty.Select(Doubt);
    }

    /// <summary>In aligned columns, a word after the last value of a few rows remarks on those rows.</summary>
    private static string? RemoveRemarks(List<GridRow> body, int width, string source)
    {
        static bool IsWord(object? cell) => Cell.KindOf(cell) == CellKind.Text && Cell.TextOf(cell).All(char.IsLetter);
        bool HasRemark(GridRow row) =>
            row.Width > width && Cell.KindOf(row[width - 1]) != CellKind.Text && row.Cells[width..].All(IsWord);
        int[] marked = [.. Enumerable.Range(0, body.Count).Where(index => HasRemark(body[index]))];
        if (marked.Length == 0 || marked.Length == body.Count)
        {
            return null;
        }

        string remark = Cell.TextOf(body[marked[0]][width]);
        Array.ForEach(marked, index => body[index] = body[index] with { Cells = body[index].Cells[..width] });
        return $"A remark such as {Quote(remark)} was left off {ShowCount(marked.Length, "line")} of {source}.";
    }

    private static Table AsItStands(List<GridRow> rows, TableRequest request)
    {
        request.Refuse(ErrorId.NoData, NoNumbers(request.Source));
        List<GridRow> head = rows.GetRange(0, Math.Min(rows.Count, LongLayout.SurveyedRows));
        string[] names = Numbered(head.Max(row => row.Width));
        return new Table(request.Source, names, ColumnsOf(head, names.Length), head.ConvertAll(row => row.Line))
        {
            Origin = request.Origin,
        };
    }
}
