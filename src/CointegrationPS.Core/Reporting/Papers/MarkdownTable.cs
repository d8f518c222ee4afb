using System.Text.RegularExpressions;

namespace CointegrationPS.Reporting.Papers;

/// <summary>A table for a paper as a pipe table, which GitHub and Pandoc read.</summary>
internal static partial class MarkdownTable
{
    public static string Write(PaperTable[] tables) => string.Join('\n', tables.Select(Write));

    private static string Write(PaperTable table)
    {
        static string Line(string name, IEnumerable<string> cells) => $"| {name} | {string.Join(" | ", cells)} |";

        // Such a table has one row of heading: the number, any group, and y.
        string Heading(int column)
        {
            string[] cells = [.. table.Parts[0].Select(row => row.Cells[column]).Where(cell => cell.Length > 0)];
            return Escape($"{cells[0]} {string.Join(": ", cells[1..])}");
        }

        IEnumerable<string> heading = Enumerable.Range(0, table.ColumnCount).Select(Heading);
        string[] lines =
        [
            $"**{Escape(table.Title).Trim()}**",
            "",
            Line("", heading),
            Line(":--", Enumerable.Repeat(":-:", table.ColumnCount)),
            .. table
                .Parts[1..]
                .SelectMany(rows => rows)
                .Select(row => Line(Escape(row.Name), row.IsNumeric ? row.Cells : row.Cells.Select(Escape))),
            "",
            table.Note,
            "",
        ];
        return string.Join('\n', lines);
    }

    private static string Escape(string text) => Markup().Replace(LeftToRight.Kept(text), @"\$0");

    [GeneratedRegex(@"[\\`*_{}\[\]<>|&$~^#@]")]
    private static partial Regex Markup();
}
