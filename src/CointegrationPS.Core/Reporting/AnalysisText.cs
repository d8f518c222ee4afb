using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting;

/// <summary>An analysis in lines of text: the outcome and what decided it first, the other tests last.</summary>
internal static class AnalysisText
{
    public static readonly string[] DecidingHeaders = ["Form", "Long-run relation"];

    public static IEnumerable<string> Lines(AnalysisResult result) =>
        [
            ResultText.Heading(result),
            "",
            Headline(result),
            result.Reason,
            .. Paragraph(DecidingTests(result)),
            .. Paragraph(
                result.Supported is ModelAnalysis model ? [.. FitText.Estimates(model.Fit), HalfLife(result)] : []
            ),
            .. Paragraph(result.NextSteps.Count > 0 ? ["Try:", .. result.NextSteps.Select(step => $"  {step}")] : []),
            .. Paragraph(Comparison(result)),
            .. result.Notes.Select(note => $"Note: {note}"),
            "",
        ];

    public static string Headline(AnalysisResult result) =>
        result.SupportedModel is null ? result.Outcome : $"{result.Outcome}: {result.SupportedModel}";

    public static string[] DecidingCells(ModelAnalysis model) =>
        [Cell(model.Form, "rejected", "stands"), Cell(model.Relation, "shown", "not shown")];

    public static string HalfLife(AnalysisResult result) =>
        result.HalfLife is double points
            ? $"Half of a deviation is gone after {Show(points, 3)} points."
            : "Deviations last about as long as the series.";

    public static IEnumerable<(string Name, string Finding)> Checks(AnalysisResult result)
    {
        if (result is { UnitRoot: UnitRootResult adf, Stationarity: UnitRootResult kpss })
        {
            yield return (
                "Unit root in x",
                $"{(adf.Reject ? "rejected" : "not rejected")} (ADF {adf.PValuePhrase}; "
                    + $"KPSS of stationarity {kpss.PValuePhrase})"
            );
        }

        if (result.Memory is MemoryResult memory)
        {
            string tempering = memory.OnBoundary ? "no tempering" : $"lambda = {Show(memory.Lambda, 3)}";
            yield return (
                "Memory of its steps",
                memory is { OnBoundary: true, Lambda: > 1 } ? "little or none" : $"d = {Show(memory.D, 3)}, {tempering}"
            );
        }
    }

    private static string Cell(TestResult? test, string ifRejected, string otherwise) =>
        test is null ? "-" : $"{(test.Reject ? ifRejected : otherwise)} {test.PValueText}";

    private static string[] Paragraph(string[] lines) => lines.Length == 0 ? [] : ["", .. lines];

    private static string[] DecidingTests(AnalysisResult result) =>
        result.Finding.Kind == OutcomeKind.NotApplicable
            ? []
            :
            [
                Page.Row("p-values", DecidingHeaders, 19),
                .. result.Models.Select(model => Page.Row(model.Model, DecidingCells(model), 19)),
            ];

    private static string[] Comparison(AnalysisResult result)
    {
        static string Short(string name) =>
            name.Replace("bootstrap", "boot").Replace("subsampling", "sub").Replace("portmanteau", "P test");
        return result.Finding.Kind == OutcomeKind.NotApplicable
            ? []
            :
            [
                $"For comparison only ({result.Draws} draws, seed {result.Seed}):",
                Page.Row("", result.Models[0].Comparison.Select(entry => Short(entry.Name)), 9),
                .. result.Models.Select(model =>
                    Page.Row(model.Model, model.Comparison.Select(entry => entry.Test?.PValueText ?? "-"), 9)
                ),
            ];
    }
}
