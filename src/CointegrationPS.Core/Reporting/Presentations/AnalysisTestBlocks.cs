using CointegrationPS.Analysis;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>Every test of an analysis, for its report: those that decided, and those shown for comparison.</summary>
internal sealed class AnalysisTestBlocks(AnalysisResult result)
{
    public Block.Grid DecidingTests()
    {
        int columns = result.RelationShown && result.Finding.Kind != OutcomeKind.Inconclusive ? 3 : 2;
        string[] Row(params string[] cells) => cells[..columns];
        return new(
            Row(result.Changed ? "As if nothing had changed" : "Candidate", "Cointegration", "Form"),
            [.. result.Models.Select(model => Row(model.Model, RelationCell(model), FormCell(model)))],
            result.Finding.Candidate
        );
    }

    public IEnumerable<Block> Comparison()
    {
        static string Text(TestResult? test) => test?.PValueText ?? "-";
        string[] OfRelation(string name, Func<ModelAnalysis, TestResult?> test) =>
            [
                $"Relation: {name}",
                .. result.Models.Select(model => Text(TableTest.Uncovered(model.Tested) is null ? test(model) : null)),
            ];
        string[][] rows =
        [
            OfRelation("Engle-Granger", model => model.Cointegration),
            OfRelation("Phillips-Ouliaris", model => model.PhillipsOuliaris),
            .. result
                .Models.SelectMany(model => model.Comparison)
                .GroupBy(entry => entry.Name)
                .Select(test => (string[])[$"Form: {test.Key}", .. test.Select(entry => Text(entry.Test))]),
        ];
        return
        [
            new Block.Grid([$"To compare (seed {result.Seed})", .. result.Models.Select(model => model.Model)], rows),
            new Block.Paragraph(
                "These decide nothing. SNU is the self-normalized U test and MHM the modified Härdle-Mammen test, "
                    + "as in Mosaferi, Kaiser and Nordman. Subsampling rejects true forms too often.",
                Quiet: true
            ),
            new Block.Facts([.. ChecksOfX(), .. Tuning()]),
            .. (result.Deferred?.Omitted ?? []).Select(note => new Block.Paragraph(note, Quiet: true)),
        ];
    }

    private static string FormCell(ModelAnalysis model) =>
        model.Form is not AdaptiveResult form ? "-"
        : !model.FormRejected ? ResultText.Judged(form.Reject ? "short run only" : "not rejected", form.PValue)
        : form is { Reject: true, ShortRunOnly: false } || model.LongRunPValue is null
            ? ResultText.Judged("rejected", form.PValue)
        : ResultText.Judged("rejected", model.LongRunPValue.Value);

    private static string RelationCell(ModelAnalysis model) =>
        model.Relation is TestResult test ? ResultText.Cointegration(test.Reject, test.PValue) : "-";

    private IEnumerable<(string, string)> Tuning() =>
        new[] { result.Focus!.SnuBootstrap, result.Focus.SnuSubsampling }
            .OfType<KernelTestResult>()
            .Select(test =>
                (
                    test.Method,
                    $"{ResultText.Calibration(test)}, bandwidth {Show(test.Bandwidth!.Value)} ({test.BandwidthRule})"
                )
            );

    private IEnumerable<(string, string)> ChecksOfX()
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
                "Memory of its differences",
                memory is { OnBoundary: true, Lambda: > 1 } ? "little or none" : $"d = {Show(memory.D, 3)}, {tempering}"
            );
        }
    }
}
