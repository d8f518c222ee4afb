using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files;

/// <summary>Text that is no table. Split into fields it may pass for one, and give numbers that mean nothing.</summary>
internal static partial class ForeignText
{
    private const int HeadLength = 4096;
    private const int LongestMessage = 300;
    private const string FetchIt = "The download may have failed; fetch the file again.";
    private const string SaveIt = "Save its data as CSV or .xlsx.";

    public static void Refuse(ReadOnlySpan<char> text, string source)
    {
        if (Identify(text.Trim()) is (string name, string wayIn))
        {
            throw new CointegrationException(ErrorId.UnreadableFile, $"{source} is {name}, not a table. {wayIn}");
        }
    }

    private static (string Name, string WayIn)? Identify(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> head = text[..Math.Min(text.Length, HeadLength)];
        return head switch
        {
            _ when JsonStart().IsMatch(head) && !JsonTitle().IsMatch(head) => (
                "JSON",
                "Read it with ConvertFrom-Json, and pipe the list that holds the data to a cmdlet such as "
                    + "Test-UnitRoot."
            ),
            _ when head.StartsWith(@"{\rtf") => ("an RTF document", SaveIt),
            _ when LatexStart().IsMatch(head) => ("LaTeX", SaveIt),
            _ when head.StartsWith("version https://git-lfs.") => (
                "a Git LFS pointer",
                "Fetch the data themselves, with git lfs pull."
            ),
            _ when HttpStatus().IsMatch(head) => ("a server's reply with its headers", FetchIt),
            _ when MessageIn(text) is string line => ($"the message {Quote(line)}", FetchIt),
            _ when !IsMarkup(head, text) => null,
            _ when head.Contains("<gretldata", StringComparison.Ordinal) => ("a gretl data file", SaveIt),
            _ when head.StartsWith("<Objs ") => (
                "PowerShell's XML",
                "Read it with Import-Clixml, and pipe its rows to a cmdlet such as Test-UnitRoot."
            ),
            _ when WebPage().IsMatch(head) => (
                "a web page (HTML)",
                "If it shows your data, open it in a spreadsheet and save it as CSV or .xlsx. If not, the download "
                    + "has failed."
            ),
            _ when XmlWorkbook().IsMatch(head) => (
                "a workbook in XML",
                "Open it in a spreadsheet and save it as CSV or .xlsx."
            ),
            _ => (
                "XML",
                "Pick its rows with Select-Xml, and pipe each match's Node to a cmdlet such as Test-UnitRoot."
            ),
        };
    }

    /// <summary>
    /// The line that matters in a few words with one number, such as 403 Forbidden; null if the text may be a table of
    /// one row, which has a time, or a header that fits it.
    /// </summary>
    private static string? MessageIn(ReadOnlySpan<char> text)
    {
        static string[] Words(string line) => line.Split([' ', ',', ';', '|'], StringSplitOptions.RemoveEmptyEntries);
        static bool HasNumber(string line) => Words(line).Any(word => Cell.KindOf(word) == CellKind.Number);
        string[] lines = text.Length > LongestMessage || text.ContainsAny("\t<") ? [] : text.ToString().Split('\n');
        if (Array.FindAll(lines, HasNumber) is not [string only] || !only.Contains(' '))
        {
            return null;
        }

        string[] words = Words(only);
        bool isUnderAHeader =
            only != lines[0]
            && (only.AsSpan().ContainsAny(",;|\"") || (only == lines[^1] && Words(lines[^2]).Length == words.Length));
        bool hasWords = words.Any(word => word.Length > 2 && word.All(char.IsLetter) && !Cell.IsMissing(word));
        return hasWords && !isUnderAHeader && !words.Any(Cell.IsPeriod) ? only : null;
    }

    /// <summary>Some price feeds put their columns' names in angle brackets, so one tag is not enough.</summary>
    private static bool IsMarkup(ReadOnlySpan<char> head, ReadOnlySpan<char> text) =>
        MarkupStart().IsMatch(head) || (text is ['<', .., '>'] && (text.LastIndexOf("</") > 0 || text.EndsWith("/>")));

    [GeneratedRegex("""\A(\{\s*["'][^\n]*?["']\s*:|\[\s*(\{|\[(?!\p{L}+\]))|\[\s*("[^"]*"|[-+.0-9eE]+|null)\s*,)""")]
    private static partial Regex JsonStart();

    /// <summary>One closed line, such as a logger's settings, above something else.</summary>
    [GeneratedRegex(@"\A[^\n]*[\]}][ \t]*\n\s*[^\s\[\]{},]")]
    private static partial Regex JsonTitle();

    [GeneratedRegex(@"\AHTTP/[0-9.]+ [45][0-9]{2}\b")]
    private static partial Regex HttpStatus();

    [GeneratedRegex(@"^\\(documentclass|begin\{(table|tabular|longtable))", RegexOptions.Multiline)]
    private static partial Regex LatexStart();

    [GeneratedRegex(@"\A(<\?xml|<!doctype|<html|<[^<>]*\sxmlns[:=]|MIME-Version:)", RegexOptions.IgnoreCase)]
    private static partial Regex MarkupStart();

    [GeneratedRegex(@"<(!doctype html|html|body)[\s>]|<table[\s>][\s\S]*<t[dh][\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex WebPage();

    [GeneratedRegex(@"Excel\.Sheet|office:spreadsheet")]
    private static partial Regex XmlWorkbook();
}
