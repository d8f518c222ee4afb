using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files;

/// <summary>Text that is no table. Split into fields it may pass for one, and give numbers that mean nothing.</summary>
internal static partial class ForeignText
{
    /// <summary>JSON and XML end with a bracket too, which a table under a heading such as [Date] does not.</summary>
    public static bool IsDocument(ReadOnlySpan<char> text) =>
        text.Trim() is ['{' or '[' or '<', .., '}' or ']' or '>'] || DocumentStart().IsMatch(text);

    /// <summary>A few words with a number, such as 403 Forbidden, make one row without a time.</summary>
    public static bool IsMessage(Table? table) =>
        table is { RowCount: 1, Origin.Delimiter: DelimitedText.Whitespace }
        && !table.Columns.Any(column => Cell.IsPeriod(table[column][0]));

    public static CointegrationException Refusal(string text, TableRequest request) =>
        request.Unreadable(
            $"is not a table: it starts with {Quote(text.Trim())}. If it is a download, that may have failed. "
                + "Save its data as CSV or .xlsx, or pipe in the rows of JSON or XML from ConvertFrom-Json or "
                + "Select-Xml to a cmdlet such as Test-UnitRoot."
        );

    /// <summary>JSON or markup that may be cut short, LaTeX, PDF, a Git LFS pointer, or a server's error.</summary>
    [GeneratedRegex(
        @"\A\s*([{\[](\s*(\n|[{\[](?!\p{L}))|[^\n\]}]*,\n|.*\n\{)"
            + @"|<[?!]|\\[a-z]+[\[{]|%PDF-|version https:|HTTP/\S+ [45]|MIME-Version:)"
    )]
    private static partial Regex DocumentStart();
}
