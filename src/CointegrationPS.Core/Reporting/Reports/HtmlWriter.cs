using System.Net;
using System.Text;
using CointegrationPS.Reporting.Plots;

namespace CointegrationPS.Reporting.Reports;

/// <summary>Builds a page. Every method takes plain text and escapes it; only <see cref="Markup"/> does not.</summary>
internal sealed class HtmlWriter
{
    private readonly StringBuilder _html = new();
    private int _figures;

    public static string Escape(string text) => WebUtility.HtmlEncode(LeftToRight.Kept(text));

    public void Markup(string html) => _html.Append(html).Append('\n');

    public void Element(string tag, string text, string? cssClass = null) =>
        Markup($"<{tag}{(cssClass is null ? "" : $" class=\"{cssClass}\"")}>{Escape(text)}</{tag}>");

    /// <summary>The kind colours the box, and is one of the module's own words.</summary>
    public void Verdict(string? headline, string text, string kind) =>
        Markup($"<p class=\"verdict\" data-kind=\"{Escape(kind)}\">{Headline(headline)}{Escape(text)}</p>");

    public void Lines(IEnumerable<string> lines) => Markup($"<pre>{string.Join('\n', lines.Select(Escape))}</pre>");

    /// <summary>Links to sections, each with a picture that is already markup.</summary>
    public void Cards(IEnumerable<(int Section, string Name, string? Detail, string Picture)> cards)
    {
        Markup("<div class=\"cards\">");
        foreach ((int section, string name, string? detail, string picture) in cards)
        {
            Markup($"<a href=\"#s{section}\">{picture}{Escape(detail is null ? name : $"{name}: {detail}")}</a>");
        }

        Markup("</div>");
    }

    public void List(IEnumerable<string> items, string cssClass) =>
        Markup(
            string.Concat(items.Select(item => $"<li>{Escape(item)}</li>")) is { Length: > 0 } list
                ? $"<ul class=\"{cssClass}\">{list}</ul>"
                : ""
        );

    public void Definitions(IEnumerable<(string Name, string Value)> entries)
    {
        IEnumerable<string> items = entries.Select(entry =>
            $"<dt>{Escape(entry.Name)}</dt><dd>{Escape(entry.Value)}</dd>"
        );
        Markup($"<dl>{string.Concat(items)}</dl>");
    }

    /// <summary>Each row may link to a section.</summary>
    public void Table(Block.Grid grid, int[]? sections = null)
    {
        string headerCells = string.Concat(grid.Headers.Select(header => $"<th scope=\"col\">{Escape(header)}</th>"));
        Markup($"<div class=\"scroll\"><table><thead><tr>{headerCells}</tr></thead><tbody>");
        foreach ((int index, string[] row) in grid.Rows.Index())
        {
            string name = index == grid.StrongRow ? $"<strong>{Escape(row[0])}</strong>" : Escape(row[0]);
            name = sections is null ? name : $"<a href=\"#s{sections[index]}\">{name}</a>";
            Markup($"<tr><td>{name}</td>{string.Concat(row[1..].Select(cell => $"<td>{Escape(cell)}</td>"))}</tr>");
        }

        Markup("</tbody></table></div>");
    }

    public void Write(Block block, Picture[] pictures)
    {
        Action write = block switch
        {
            Block.Verdict verdict => () => Verdict(verdict.Headline, verdict.Text, verdict.Kind),
            Block.Heading heading => () => Element("h3", heading.Text),
            Block.Paragraph paragraph => () => Element("p", paragraph.Text, paragraph.Quiet ? "quiet" : null),
            Block.Grid grid => () => Table(grid),
            Block.Code code => () => Lines(code.Lines),
            Block.Facts facts => () => Definitions(facts.Entries),
            _ => () => Figures(pictures.Take(((Block.Figures)block).Count).Select(picture => picture.Draw())),
        };
        write();
    }

    public void Figures(IEnumerable<Chart> charts)
    {
        IEnumerable<string> figures = charts.Select(chart =>
            $"<figure>{SvgRenderer.Render(chart, 470, 350, $"f{++_figures}")}</figure>"
        );
        Markup($"<div class=\"figures\">{string.Concat(figures)}</div>");
    }

    public override string ToString() => _html.ToString();

    private static string Headline(string? text) => text is null ? "" : $"<strong>{Escape(text)}.</strong> ";
}
