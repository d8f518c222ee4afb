using System.Text;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Reports;

namespace CointegrationPS.Reporting;

/// <summary>
/// The extension of a file chooses its format. One that promises a format that is not written is refused.
/// </summary>
internal static class ReportFile
{
    private static readonly string[] Formats =
    [
        .. ".html .htm .md .markdown .tex .docx .pdf .doc .docm .odt .rtf .ppt .pptx .odp".Split(' '),
        .. ".svg .ps .eps .png .jpg .jpeg .gif .bmp .tif .tiff .webp .emf .wmf".Split(' '),
        .. ".xls .xlsx .xlsm .ods .csv .tsv .json .xml .zip".Split(' '),
    ];

    public static void RequireReport(string path) =>
        Require(
            path,
            [".html", ".htm", ".md", ".markdown", ".tex", ".docx"],
            "a report is .html, and a table for a paper .md, .tex or .docx. A browser prints the report "
                + "as PDF; ConvertTo-CointegrationTable gives rows for a spreadsheet, and "
                + "Export-CointegrationPlot a picture"
        );

    public static void RequirePlot(string path) =>
        Require(path, [".svg", ".xml", ".html", ".htm"], "plots are SVG; end the name in .svg");

    public static byte[] Write(string path, IReadOnlyList<object> items, string? title, Work work) =>
        ExtensionOf(path) switch
        {
            ".docx" => WordTable.Write(PaperTable.Of(items, title, work)),
            ".tex" => Encoding.UTF8.GetBytes(LatexTable.Write(PaperTable.Of(items, title, work))),
            ".md" or ".markdown" => Encoding.UTF8.GetBytes(MarkdownTable.Write(PaperTable.Of(items, title, work))),
            _ => Encoding.UTF8.GetBytes(HtmlReport.Write(items, title, work)),
        };

    private static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static void Require(string path, string[] written, string advice)
    {
        if (Formats.Except(written).Contains(ExtensionOf(path)))
        {
            throw new CointegrationException(ErrorId.InvalidArgument, $"Path is {Quote(path)}, but {advice}.");
        }
    }
}
