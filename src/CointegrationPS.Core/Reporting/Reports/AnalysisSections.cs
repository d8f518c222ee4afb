using CointegrationPS.Analysis;

namespace CointegrationPS.Reporting.Reports;

/// <summary>The parts of a report that concern all its analyses together.</summary>
internal static class AnalysisSections
{
    public static void Counts(HtmlWriter page, AnalysisResult[] panel)
    {
        page.Element(
            "p",
            $"Across {panel.Length} series: "
                + $"{ShowList(Outcomes(panel).Select(group => $"{group.Count()} {group.Key}"))}.",
            "verdict"
        );
        page.Element(
            "p",
            $"Each series is judged alone at the {ShowPercent(panel[0].Alpha)} level, so on average up to "
                + $"{Show(panel.Length * panel[0].Alpha, 2)} would be Supported by chance if none had a "
                + "relation. The adjusted p-value allows for that.",
            "quiet"
        );
    }

    public static void Cards(HtmlWriter page, AnalysisResult[] panel)
    {
        page.Element("p", "Each picture is y against x.", "quiet");
        foreach (IGrouping<OutcomeKind, (int Index, AnalysisResult Item)> group in Outcomes(panel))
        {
            page.Element("h3", $"{group.Key} ({group.Count()}): {Meaning(group.Key)}");
            page.Markup("<div class=\"cards\">");
            foreach ((int section, AnalysisResult result) in group)
            {
                string name = result.Group ?? $"Series {section + 1}";
                string label = result.SupportedModel is string model ? $"{name}: {model}" : name;
                page.Markup($"<a href=\"#s{section}\">{Thumbnail.Of(result)}{HtmlWriter.Escape(label)}</a>");
            }

            page.Markup("</div>");
        }
    }

    public static void Settings(HtmlWriter page, AnalysisResult[] results)
    {
        page.Element("h2", "Method and settings");
        page.Element(
            "p",
            "Two tests, fixed in advance, decide. One asks whether a candidate's residuals are stationary, "
                + "allowing for the number of candidates. The other asks whether a wider curve fits better. "
                + "The simplest candidate that passes both is Supported. Both are bootstraps whose levels are "
                + "known from simulation rather than proof. "
                + "A relation that is shown to have changed is never Supported. "
                + "A polynomial's coefficients b0, b1, ... multiply rising powers of x."
        );
        page.Element("p", "To repeat the run, pipe the same data into:");
        page.Lines(results.Select(result => RepeatCommand.For(result.Settings)).Distinct());
    }

    private static IEnumerable<IGrouping<OutcomeKind, (int Index, AnalysisResult Item)>> Outcomes(
        AnalysisResult[] panel
    ) => panel.Index().GroupBy(entry => entry.Item.Finding.Kind).OrderBy(group => group.Key);

    private static string Meaning(OutcomeKind outcome) =>
        outcome switch
        {
            OutcomeKind.Supported => "a long-run relation, of a form that stands",
            OutcomeKind.Rejected => "every form tried is rejected, or the relation changed",
            OutcomeKind.Inconclusive => "no long-run relation with x is shown, or no form of it",
            _ => "the data are not of the kind that the tests assume",
        };
}
