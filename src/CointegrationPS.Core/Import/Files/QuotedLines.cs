using System.Text.RegularExpressions;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files;

/// <summary>A spreadsheet that has taken each line for one cell saves the whole line in quotes.</summary>
internal static partial class QuotedLines
{
    private const int SurveyedLines = 200;
    private const double LeastShare = 0.75;

    /// <summary>Null unless most lines are such. A quoted number, such as "1,5", is one field.</summary>
    public static string? Unwrapped(string text)
    {
        (int lines, int wrapped) = (0, 0);
        using StringReader reader = new(text);
        while (lines < SurveyedLines && reader.ReadLine() is string line)
        {
            string inside = WholeLine().Match(line).Groups[1].Value;
            lines += line.Length > 0 ? 1 : 0;
            wrapped += inside.AsSpan().ContainsAny(",;\t|") && Cell.KindOf(inside) != CellKind.Number ? 1 : 0;
        }

        return wrapped > LeastShare * lines
            ? WholeLine().Replace(text, line => line.Groups[1].Value.Replace("\"\"", "\""))
            : null;
    }

    public static string Note(string source) => $"Whole lines of {source} are in quotes, which were taken off.";

    [GeneratedRegex("^\"((?>[^\"\n]+|\"\")*)\"$", RegexOptions.Multiline)]
    private static partial Regex WholeLine();
}
