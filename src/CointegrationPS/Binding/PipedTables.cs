using System.Management.Automation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Binding;

/// <summary>What is piped to a cmdlet that reads files: their paths, the text of one, or rows.</summary>
internal sealed class PipedTables(ReadOptions options)
{
    private readonly RowBundles _bundles = new(options);

    public List<(string Path, bool IsLiteral)> Paths { get; } = [];

    /// <summary>Whole files, as Invoke-RestMethod returns a CSV.</summary>
    public List<string> Texts { get; } = [];

    public PipedInput Rows { get; } = new(new(options, NeedsY: false, TakesControls: true), asTable: true);

    public void Add(PSObject? input, bool isPiped)
    {
        foreach (PSObject? item in _bundles.Rows(input, isPiped))
        {
            if (item?.BaseObject is string text && text.Contains('\n'))
            {
                Texts.Add(text);
            }
            else if (item?.BaseObject is string or PathInfo)
            {
                Paths.Add(($"{item}", false));
            }
            else if (Rows.IsEmpty && FileOf(item) is string file)
            {
                Paths.Add((file, true));
            }
            else
            {
                Rows.Add(item);
            }
        }
    }

    private static string? FileOf(PSObject? item) =>
        (item?.BaseObject as FileSystemInfo)?.FullName
        ?? (Arguments.ValueOf(item, "LiteralPath") ?? Arguments.ValueOf(item, "PSPath"))?.ToString();
}
