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

    public void Lines(IEnumerable<string> lines) => Markup($"<pre>{string.Join('\n', lines.Select(Escape))}</pre>");

    public void List(IEnumerable<string> items, string cssClass) =>
        Markup(
            string.Concat(items.Select(item => $"<li>{Escape(item)}</li>")) is { Length: > 0 } list
                ? $"<ul class=\"{cssClass}\">{list}</ul>"
                : ""
        );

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
        static string Definition((string Name, string Value) entry) =>
            $"<dt>{Escape(entry.Name)}</dt><dd>{Escape(entry.Value)}</dd>";
        Action write = block switch
        {
            Block.Verdict verdict => () => Verdict(verdict),
            Block.Heading heading => () => Element("h3", heading.Text),
            Block.Paragraph paragraph => () => Element("p", paragraph.Text, paragraph.Quiet ? "quiet" : null),
            Block.Grid grid => () => Table(grid),
            Block.Code code => () => Lines(code.Lines),
            Block.Facts facts => () => Markup($"<dl>{string.Concat(facts.Entries.Select(Definition))}</dl>"),
            _ => () => Figures(pictures.Take(((Block.Figures)block).Count)),
        };
        write();
    }

    public void Figures(IEnumerable<Picture> pictures)
    {
        IEnumerable<string> figures = pictures.Select(picture =>
            $"<figure>{SvgRenderer.Render(picture.Draw(), 470, 350, $"f{++_figures}")}</figure>"
        );
        Markup($"<div class=\"figures\">{string.Concat(figures)}</div>");
    }

    public override string ToString() => _html.ToString();

    private void Verdict(Block.Verdict verdict)
    {
        string headline = verdict.Headline is null ? "" : $"<strong>{Escape(verdict.Headline)}.</strong> ";
        Markup($"<p class=\"verdict\" data-kind=\"{Escape(verdict.Kind)}\">{headline}{Escape(verdict.Text)}</p>");
    }
}
