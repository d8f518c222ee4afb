using System.Xml.Linq;
using OxyPlot;

namespace CointegrationPS.Reporting.Plots;

/// <summary>A chart as an SVG element that scales, and whose ids cannot clash with another's on one page.</summary>
internal static class SvgRenderer
{
    public static string Render(Chart chart, int width, int height, string idPrefix = "")
    {
        (width, height) = (width + chart.ExtraSize.Width, height + chart.ExtraSize.Height);
        chart.Model.Title = Fitted(chart.Title, width - 30, 1.1 * chart.Model.TitleFontSize);
        chart.X.Title = Fitted(chart.X.Title, width - 140, chart.Model.DefaultFontSize);
        chart.Y.Title = Fitted(chart.Y.Title, height - 90, chart.Model.DefaultFontSize);
        SvgExporter exporter = new()
        {
            Width = width,
            Height = height,
            IsDocument = false,
            UseVerticalTextAlignmentWorkaround = true,
            TextMeasurer = new Measurer(),
        };
        XElement svg = XElement.Parse(exporter.ExportToString(chart.Model));
        foreach (
            XAttribute attribute in svg.Descendants()
                .Attributes()
                .Where(attribute => attribute.Name.LocalName is "id" or "clip-path")
        )
        {
            attribute.Value = attribute.Value.Replace("clipPath", $"{idPrefix}clipPath");
        }

        svg.SetAttributeValue("viewBox", $"0 0 {width} {height}");
        svg.SetAttributeValue("role", "img");
        svg.AddFirst(new XElement(svg.Name.Namespace + "title", Printable(chart.Title)));
        return svg.ToString(SaveOptions.DisableFormatting);
    }

    private static string Fitted(string text, double room, double fontSize)
    {
        int longest = Math.Min(text.Length, 200);
        while (longest > 4 && Measurer.Ems(Chart.Label(text, longest)) * fontSize > room)
        {
            longest--;
        }

        return Chart.Label(text, Math.Max(longest, 4));
    }

    /// <summary>
    /// OxyPlot's own measurer gives letters outside Latin-1 no width. This one errs on the wide side.
    /// </summary>
    private sealed class Measurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public static double Ems(string text) =>
            text.Sum(letter =>
                letter >= '\u2E80' || letter is 'W' or 'M' or 'm' ? 1
                : char.IsUpper(letter) ? 0.75
                : letter is ' ' or '.' or ',' or 'i' or 'l' ? 0.33
                : 0.6
            );

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            new(Ems(text ?? "") * fontSize, 1.2 * fontSize);
    }
}
