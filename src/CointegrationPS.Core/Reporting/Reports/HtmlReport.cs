using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Reports;

/// <summary>One self-contained page about analyses or single tests: no script, and nothing fetched.</summary>
internal static class HtmlReport
{
    public static string Write(IReadOnlyList<object> items, string? title, Work work)
    {
        if (
            items.FirstOrDefault(item =>
                item is not (AnalysisResult or TestResult or MonitorResult or RegressionResult)
            )
            is object other
        )
        {
            throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A report cannot be made of a {other.GetType().Name}. "
                    + "Pipe in an analysis, a test, a fit or a monitor's status."
            );
        }

        AnalysisResult[] analyses = [.. items.OfType<AnalysisResult>()];
        SeriesLabels labels = ((Result)items[0]).Sample.Labels;
        title ??= items[0] is UnitRootResult and not CointegrationResult
            ? $"Tests of {labels.XName}"
            : $"How does {labels.YName} depend on {labels.XName}?";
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
            AnalysisSections.Summary(page, analyses);
        }

        foreach ((int index, Result result) in items.Cast<Result>().OrderBy(item => item is not AnalysisResult).Index())
        {
            work.Report("Writing the report", index / (double)items.Count);
            page.Markup($"<section id=\"s{index}\">");
            Section(page, result, headed: items.Count > 1, work.Silent);

            page.List(result.Notes.Select(note => $"Note: {note}"), "notes");
            page.Markup("</section>");
        }

        if (analyses.Length > 0)
        {
            AnalysisSections.Settings(page, analyses);
        }

        page.Element(
            "p",
            $"Made with CointegrationPS {typeof(HtmlReport).Assembly.GetName().Version!.ToString(3)}. "
                + "SNU, MHM and the portmanteau test are those studied by Mosaferi, Kaiser and Nordman; "
                + "the bootstraps are this module's own.",
            "quiet"
        );
        page.Markup("</body></html>");
        return page.ToString();
    }

    private static void Section(HtmlWriter page, Result result, bool headed, Work work)
    {
        switch (result)
        {
            case AnalysisResult analysis:
                AnalysisSections.Series(page, analysis, headed, work);
                break;
            case MonitorResult monitor:
                ResultSections.Monitor(page, monitor, work);
                break;
            case RegressionResult fit:
                ResultSections.Fit(page, fit, work);
                break;
            default:
                ResultSections.Test(page, (TestResult)result, work);
                break;
        }
    }
}
