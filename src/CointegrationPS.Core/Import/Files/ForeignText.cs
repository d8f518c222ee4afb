using System.Text.RegularExpressions;
using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Files;

/// <summary>Text that is no table. Split into fields it may pass for one, and give numbers that mean nothing.</summary>
internal static partial class ForeignText
{
    private const int HeadLength = 4096;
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

    /// <summary>Some price feeds put their columns' names in angle brackets, so one tag is not enough.</summary>
    private static bool IsMarkup(ReadOnlySpan<char> head, ReadOnlySpan<char> text) =>
        MarkupStart().IsMatch(head) || (text is ['<', .., '>'] && (text.LastIndexOf("</") > 0 || text.EndsWith("/>")));

    [GeneratedRegex("""\A(\{\s*["'][^\n]*?["']\s*:|\[\s*[\[{]|\[\s*("[^"]*"|[-+.0-9eE]+|null)\s*,)""")]
    private static partial Regex JsonStart();

    /// <summary>One closed line, such as a logger's settings, above something else.</summary>
    [GeneratedRegex(@"\A[^\n]*[\]}][ \t]*\n\s*[^\s\[\]{},]")]
    private static partial Regex JsonTitle();

    [GeneratedRegex(@"^\\(documentclass|begin\{(table|tabular|longtable))", RegexOptions.Multiline)]
    private static partial Regex LatexStart();

    [GeneratedRegex(@"\A(<\?xml|<!doctype|<html|<[^<>]*\sxmlns[:=]|MIME-Version:)", RegexOptions.IgnoreCase)]
    private static partial Regex MarkupStart();

    [GeneratedRegex(@"<(!doctype html|html|body)[\s>]|<table[\s>][\s\S]*<t[dh][\s>]", RegexOptions.IgnoreCase)]
    private static partial Regex WebPage();

    [GeneratedRegex(@"Excel\.Sheet|office:spreadsheet")]
    private static partial Regex XmlWorkbook();
}
