using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using CsvHelper;

namespace CointegrationPS.Import.Files;

/// <summary>Splits text into rows of fields, finding the separator if it is not given.</summary>
internal static partial class DelimitedText
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Whitespace = ' ';

    /// <summary>Occurs in no text, so that each line is one field.</summary>
    private const char SingleColumn = '\u001F';

    /// <summary>A comma comes late because it also occurs inside numbers and keys.</summary>
    private static readonly char[] Candidates = ['\t', ';', '|', ',', Whitespace, SingleColumn];

    public static char ParseDelimiter(string text) =>
        text.ToUpperInvariant() switch
        {
            "TAB" or "\\T" => '\t',
            "SPACE" or "WHITESPACE" => Whitespace,
            [(>= ' ' and <= '~' and not '"') or '\t'] => text[0],
            _ => throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"Delimiter is {Quote(text)}; it must be one ASCII character, Tab or Whitespace."
            ),
        };

    public static string? NameOf(char? delimiter) =>
        delimiter switch
        {
            null or SingleColumn => null,
            '\t' => "Tab",
            Whitespace => "Whitespace",
            _ => $"{delimiter}",
        };

    public static Table? Read(byte[] bytes, TableRequest request)
    {
        (string text, string encoding, string? note) = TextDecoder.Decode(bytes, request);
        char? delimiter = request.Format.Delimiter;
        if (SeparatorHint().Match(text) is { Success: true } hint)
        {
            delimiter ??= hint.Groups[1].Value[0];
            text = text[hint.Length..];
        }

        delimiter ??= Sniff(text, request);
        List<GridRow> rows = [];
        long cells = 0;
        foreach (GridRow row in Split(text, delimiter.Value))
        {
            request.Limit(cells += row.Cells.Length, ImportLimits.Cells, "cells");
            rows.Add(row);
        }

        if (
            rows is [.., { Defect: string defect } last]
            && last.Line <= (request.Rows.Last ?? int.MaxValue)
            && last.Cells.Any(cell => Cell.TextOf(cell).Contains('\n'))
        )
        {
            request.Refuse(ErrorId.UnreadableFile, $"Line {last.Line} of {request.Source} {defect}.");
        }

        object? unended = text is [.., (>= '0' and <= '9') or '.' or ','] ? rows[^1].Cells[^1] : null;
        TableOrigin origin = new()
        {
            Encoding = encoding,
            Delimiter = delimiter,
            UnendedCell = unended,
        };
        Table? table = TableBuilder.Build(rows, request, origin);
        table?.Note(note);
        return ForeignText.IsMessage(table) ? throw ForeignText.Refusal(text, request) : table;
    }

    /// <summary>
    /// Of the separators that explain most rows, the one that gives a header and the most columns of values.
    /// </summary>
    private static char Sniff(string text, TableRequest request)
    {
        (char Delimiter, bool Headed, int Rows, int Values) Try(char delimiter)
        {
            List<GridRow> rows = request.Rows.Select(Split(text, delimiter), LongLayout.SurveyedRows / 2);
            SecondTable.Remove(rows);
            TableRequest trial = request with { Origin = new() { Delimiter = delimiter } };
            return WideLayout.Find(rows) is WideLayout wide
                    ? (delimiter, true, rows.Count(row => row.Cells.Length >= wide.Width), wide.Periods.Length)
                : LongLayout.Find(rows, trial) is LongLayout layout && (layout.Width > 1 || delimiter == SingleColumn)
                    ? (delimiter, layout.Heading is not null, rows.Count(layout.IsData), layout.ValueCount)
                : (delimiter, false, 0, 0);
        }

        (char Delimiter, bool Headed, int Rows, int Values)[] trials = Array.ConvertAll(Candidates, Try);
        int most = trials.Max(trial => trial.Rows);
        return trials.Where(trial => trial.Rows >= 0.6 * most).MaxBy(trial => (trial.Headed, trial.Values)).Delimiter;
    }

    private static IEnumerable<GridRow> Split(string text, char delimiter) =>
        delimiter == Whitespace ? SplitOnWhitespace(text) : SplitOnDelimiter(text, delimiter);

    private static IEnumerable<GridRow> SplitOnDelimiter(string text, char delimiter)
    {
        bool badQuotes = false;
        CsvReaderOptions options = new()
        {
            Separator = delimiter,
            HasHeader = false,
            SkipEmptyLines = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            OnMalformedRecord = record => badQuotes |= record.Reason != CsvMalformedReason.StrayQuote,
        };
        using CsvReader reader = CsvReader.Create(new StringReader(text), options);
        object?[] above = [];
        for (; reader.Read(); badQuotes = false)
        {
            object?[] cells = new object?[reader.FieldCount];
            for (int i = 0; i < cells.Length; i++)
            {
                // A panel's labels repeat, and one string serves them all.
                string field = reader.GetString(i).Trim();
                cells[i] =
                    i < above.Length && field.Equals(above[i] as string, StringComparison.Ordinal) ? above[i] : field;

                // Two stray quotes make one field of all the rows between them.
                badQuotes |=
                    field.Contains('\n')
                    && field.AsSpan().Count(delimiter) >= cells.Length - 1
                    && field.Contains(delimiter);
            }

            above = cells;
            yield return new((int)reader.LineNumber, cells, badQuotes ? "has a misplaced or unclosed quote" : null);
        }
    }

    private static IEnumerable<GridRow> SplitOnWhitespace(string text)
    {
        using StringReader reader = new(text);
        for (int number = 1; reader.ReadLine() is string line; number++)
        {
            string spaced = line.Contains("***") ? TouchingStars().Replace(line, " $0 ") : line;
            IEnumerable<string> fields = line.Contains('"')
                ? QuotedOrBare().Matches(line).Select(match => match.Value.Trim('"').Trim())
                : spaced.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            int start = Math.Max(0, line.AsSpan().IndexOfAnyExcept(" \t#%"));
            int end = line.IndexOfAny([' ', '\t'], start);
            yield return new(number, [.. fields]) { FirstField = (start, end < 0 ? line.Length : end) };
        }
    }

    [GeneratedRegex("""\A"?sep=([\t -~])"?[,;\t]*(?=\n)""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorHint();

    [GeneratedRegex("(?:\"[^\"]*\")+|[^ \t]+")]
    private static partial Regex QuotedOrBare();

    /// <summary>
    /// In fixed-width columns the stars of a missing value fill the field, and touch their neighbour.
    /// </summary>
    [GeneratedRegex(@"\*{4,}")]
    private static partial Regex TouchingStars();
}
