using CointegrationPS.Analysis;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Reports;

/// <summary>One self-contained page about analyses or single tests: no script, and nothing fetched.</summary>
internal static class HtmlReport
{
    public static string Write(IReadOnlyList<object> items, string? title, Work work)
    {
        if (items.FirstOrDefault(item => Presentation.Of(item).Title is null) is object other)
        {
            throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A report cannot be made of a {other.GetType().Name}. "
                    + "Pipe in an analysis, a panel, a test, a fit, an error correction, a forecast, "
                    + "regimes, screened pairs or a "
                    + "monitor's status. ConvertTo-CointegrationTable makes a table of any result."
            );
        }

        AnalysisResult[] analyses = [.. items.OfType<AnalysisResult>()];
        ReportSections all = new(items);
        Presentation[] sections = all.Shown;
        title ??= all.Question;
        using StreamReader style = new(
            typeof(HtmlReport).Assembly.GetManifestResourceStream(typeof(HtmlReport), "Report.css")!
        );

        HtmlWriter page = new();
        page.Markup(
            """
            <!DOCTYPE html>
            <html lang="en"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            """
        );
        page.Element("title", title);
        page.Markup(
            $"<style>\n{style.ReadToEnd()}</style></head><body{(analyses.Length > 1 ? " class=\"panel\"" : "")}>"
        );
        page.Element("h1", title);
        if (analyses.Length > 1)
        {
            AnalysisSections.Counts(page, analyses);
        }

        all.WriteOverviews(page, work.Silent);
        if (analyses.Length > 1)
        {
            AnalysisSections.Cards(page, analyses);
        }

        foreach ((int index, Presentation section) in sections.Index())
        {
            work.Report("Writing the report", index / (double)sections.Length);
            page.Markup($"<section id=\"s{index}\">");
            if (sections.Length > 1)
            {
                page.Element("h2", section.Title!);
            }

            Picture[] pictures = section.Pictures(work.Silent);
            foreach (Block block in section.Blocks())
            {
                page.Write(block, pictures);
            }

            page.List(section.Notes.Select(note => $"Note: {note}"), "notes");
            page.Markup("</section>");
        }

        if (analyses.Length > 0)
        {
            AnalysisSections.Settings(page, analyses);
        }

        string credit = sections.Any(section => section.ShowsPapersTests)
            ? " SNU, MHM and the portmanteau test are those studied by Mosaferi, Kaiser and Nordman; the "
                + "bootstraps are this module's own."
            : "";
        page.Element(
            "p",
            $"Made with CointegrationPS {typeof(HtmlReport).Assembly.GetName().Version!.ToString(3)}.{credit}",
            "quiet"
        );
        page.Markup("</body></html>");
        return page.ToString();
    }
}
