namespace CointegrationPS.Reporting;

/// <summary>
/// Lays out text for a console of 60 columns or more. PowerShell's own wrapping breaks words under some cultures.
/// </summary>
internal static class Page
{
    private const int Width = 59;

    public static string Of(IEnumerable<string> lines) =>
        string.Join(Environment.NewLine, lines.Select(Printable).SelectMany(Wrap));

    /// <summary>A name on the left, and values right-aligned in columns that share the rest of the width.</summary>
    public static string Row(string name, IEnumerable<string> cells, int cellWidth)
    {
        string values = string.Concat(cells.Select(cell => $" {cell}".PadLeft(cellWidth)));
        int room = Math.Clamp(Width - values.Length, 9, 22);
        return (name.Length > room ? name[..(room - 1)] + "…" : name).PadRight(room) + values;
    }

    private static IEnumerable<string> Wrap(string line)
    {
        string indent = line is [' ', ..] ? "    " : "";
        while (line.Length > Width && line.LastIndexOf(' ', Width) is int space and > 8)
        {
            yield return line[..space].TrimEnd();
            line = indent + line[(space + 1)..];
        }

        yield return line;
    }
}
