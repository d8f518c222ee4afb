using System.Globalization;
using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Specification;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Reports;

/// <summary>One self-contained page about analyses or single tests: no script, and nothing fetched.</summary>
internal static class HtmlReport
{
    public static string Write(IReadOnlyList<object> items, string? title, Work work)
    {
        if (items.FirstOrDefault(item => item is not (AnalysisResult or TestResult)) is object other)
        {
            throw new CointegrationException(
                ErrorId.UnsupportedInput,
                $"A report cannot be made of a {other.GetType().Name}. "
                    + "Pipe in the results of Invoke-CointegrationAnalysis or of a Test- cmdlet, "
                    + "straight from the cmdlet."
            );
        }

        AnalysisResult[] analyses = [.. items.OfType<AnalysisResult>()];
        SeriesLabels labels = ((Result)items[0]).Sample.Labels;
        title ??=
            items[0] is UnitRootResult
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

        foreach ((int index, Result result) in analyses.Concat<Result>(items.OfType<TestResult>()).Index())
        {
            work.Report("Writing the report", index / (double)items.Count);
            page.Markup($"<section id=\"s{index}\">");
            if (result is AnalysisResult analysis)
            {
                AnalysisSections.Series(page, analysis, headed: items.Count > 1, work.Silent);
            }
            else
            {
                TestSection(page, (TestResult)result, work.Silent);
            }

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
                + "The specification tests are those studied by Mosaferi, Kaiser and Nordman; "
                + "the bootstrap is this module's own.",
            "quiet"
        );
        page.Markup("</body></html>");
        return page.ToString();
    }

    private static void TestSection(HtmlWriter page, TestResult test, Work work)
    {
        page.Element(
            "h2",
            InGroup(test.Group, $"{test.Test} test{(test.Model.Length > 0 ? $" of {test.Model}" : "")}")
        );
        page.Element("p", test.Conclusion, "verdict");
        if (test is SpecificationResult)
        {
            page.Figures(ChartChooser.Options([test], work).Select(option => option.Draw()));
        }

        // Every number and setting that the result carries, so that none can be forgotten here.
        page.Definitions(
            test.GetType()
                .GetProperties()
                .Where(property => property.Name is not (nameof(test.Conclusion) or nameof(test.PValue)))
                .Select(property => (property.Name, Value: property.GetValue(test)))
                .Where(entry => entry.Value is ValueType or string { Length: > 0 })
                .Select(entry => (entry.Name, Convert.ToString(entry.Value, CultureInfo.InvariantCulture)!))
        );
    }
}
