using CointegrationPS.Analysis;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The sections of a report, analyses first, and the tables that sum up several of one type.</summary>
internal sealed class ReportSections
{
    private readonly IReadOnlyList<object> _items;
    private readonly Presentation[] _all;

    public ReportSections(IReadOnlyList<object> items)
    {
        _items = items;
        _all =
        [
            .. items
                .OrderBy(item => item is not AnalysisResult)
                .Select(Presentation.Of)
                .DistinctBy(shown => shown.Section, ReferenceEqualityComparer.Instance),
        ];
        HashSet<Presentation> kept =
        [
            .. _all.GroupBy(shown => shown.GetType()).SelectMany(alike => alike.Take(alike.First().MostInReport)),
        ];
        Shown = Array.FindAll(_all, kept.Contains);
    }

    public Presentation[] Shown { get; }

    /// <summary>The question of all sections if they have one, and else that of the whole report.</summary>
    public string Question =>
        Shown.Select(shown => shown.Question).Distinct().ToArray() is [string only] ? only
        : Shown.All(shown => shown.GetType() == Shown[0].GetType()) ? Shown[0].QuestionOfSeveral
        : Presentation.Of(_items[0]).QuestionOfData;

    public void WriteOverviews(HtmlWriter page, Work work)
    {
        IEnumerable<(int Index, Presentation Item)[]> kinds = Shown
            .Index()
            .Where(section => section.Item.Overview.Length > 0)
            .GroupBy(section => string.Join('|', section.Item.Overview.Select(cell => cell.Header)))
            .Select(alike => alike.ToArray())
            .Where(alike => alike.Length > 1);
        foreach ((int Index, Presentation Item)[] sections in kinds)
        {
            Presentation first = sections[0].Item;
            int count = _all.Count(shown => shown.GetType() == first.GetType());
            if (count > first.MostInReport)
            {
                page.Element(
                    "p",
                    $"These are the first {first.MostInReport} of {count}. ConvertTo-CointegrationTable "
                        + "gives them all.",
                    "quiet"
                );
            }

            page.Table(Filled(sections), [.. sections.Select(section => section.Index)]);
            if (
                first.SharedPictures([.. _items.Where(item => item.GetType() == first.Item.GetType())], work)
                is [_, ..] pictures
            )
            {
                page.Figures(pictures);
            }
        }
    }

    /// <summary>Without the columns that are empty throughout.</summary>
    private static Block.Grid Filled((int Index, Presentation Item)[] sections)
    {
        (string Header, string Text)[][] rows = Array.ConvertAll(sections, section => section.Item.Overview);
        int[] columns =
        [
            .. Enumerable.Range(0, rows[0].Length).Where(column => rows.Any(row => row[column].Text.Length > 0)),
        ];
        return new(
            Array.ConvertAll(columns, column => rows[0][column].Header),
            Array.ConvertAll(rows, row => Array.ConvertAll(columns, column => row[column].Text))
        );
    }
}
