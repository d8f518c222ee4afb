using System.Globalization;

namespace CointegrationPS.Reporting;

/// <summary>Lays out text for a console. PowerShell's own wrapping breaks words under some cultures.</summary>
internal sealed class Page(int width)
{
    private const int Narrowest = 59;
    private const int Gap = 2;

    /// <summary>
    /// As wide as COLUMNS says, or else the console; narrow where there is none, as in a scheduled script.
    /// </summary>
    public static Page ForConsole()
    {
        bool isGiven = int.TryParse(
            Environment.GetEnvironmentVariable("COLUMNS"),
            CultureInfo.InvariantCulture,
            out int columns
        );
        return new Page(
            Math.Max(
                Narrowest,
                (
                    isGiven ? columns
                    : Console.IsOutputRedirected ? 0
                    : Console.WindowWidth
                ) - 1
            )
        );
    }

    public string Of(IEnumerable<Block> blocks)
    {
        List<string> lines = [];
        Block? previous = null;
        foreach (Block block in blocks.Where(block => !block.ReportOnly && block is not Block.Figures))
        {
            bool continues =
                previous is null or Block.Heading
                || (previous, block)
                    is
                        (Block.Paragraph, Block.Grid { StandsApart: false } or Block.Paragraph)
                        or
                        (Block.Grid or Block.Code, Block.Paragraph { Quiet: true });
            lines.AddRange(continues ? Lines(block) : Lines(block).Prepend(""));
            previous = block;
        }

        return Of(lines);
    }

    public string Of(IEnumerable<string> lines) =>
        string.Join(Environment.NewLine, lines.Select(Printable).SelectMany(Wrap));

    private IEnumerable<string> Lines(Block block) =>
        block switch
        {
            Block.Verdict verdict => verdict.Headline is null ? [verdict.Text] : [verdict.Headline, verdict.Text],
            Block.Heading heading => [$"{heading.Text}:"],
            Block.Paragraph paragraph => [paragraph.Text],
            Block.Code code => code.Lines.Select(line => $"  {line}"),
            Block.Facts facts => facts.Entries.Select(entry => $"{entry.Name}: {entry.Value}"),
            Block.Grid grid => Columns([grid.Headers, .. grid.Rows]),
            _ => [],
        };

    /// <summary>Names on the left, and values on the right. Columns that do not fit go on below.</summary>
    private IEnumerable<string> Columns(string[][] rows)
    {
        static string Cut(string text, int room) => text.Length > room ? text[..(room - 1)] + "…" : text;
        int[] widths = [.. rows[0].Select((_, column) => Math.Min(width / 2, rows.Max(row => row[column].Length)))];
        for (int first = 1, count; first < widths.Length; first += count)
        {
            int used = widths[0];
            count = Math.Max(1, widths[first..].TakeWhile(next => (used += Gap + next) <= width).Count());
            foreach (string[] row in rows)
            {
                IEnumerable<string> cells = Enumerable
                    .Range(first, count)
                    .Select(column => Cut(row[column], widths[column]).PadLeft(Gap + widths[column]));
                yield return (Cut(row[0], widths[0]).PadRight(widths[0]) + string.Concat(cells)).TrimEnd();
            }
        }
    }

    private IEnumerable<string> Wrap(string line)
    {
        string indent = line is [' ', ..] ? "    " : "";
        while (line.Length > width && line.LastIndexOf(' ', width) is int space and > 8)
        {
            yield return line[..space].TrimEnd();

            // The rest of a comment stays one, so that the lines can be pasted.
            bool isInComment = indent.Length > 0 && line[..space].Contains("  # ", StringComparison.Ordinal);
            line = indent + (isInComment ? "# " : "") + line[(space + 1)..];
        }

        yield return line;
    }
}
