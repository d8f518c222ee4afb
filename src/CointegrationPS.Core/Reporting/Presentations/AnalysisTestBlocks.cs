using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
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

    public IEnumerable<Block> Compared()
    {
        Comparison[] all = [.. result.Models.Select(model => new Comparison(model, Work.OnAllCores))];
        IEnumerable<(string Name, TestResult? Test)> Tests(Comparison own) =>
            [
                ("Relation: Engle-Granger", own.Cointegration),
                ("Relation: Phillips-Ouliaris", own.PhillipsOuliaris),
                .. own.OfForm().Select(entry => ($"Form: {entry.Name}", entry.Test)),
            ];
        (string Name, TestResult? Test)[][] tests = [.. all.Select(own => Tests(own).ToArray())];
        string[][] rows =
        [
            .. tests[0]
                .Select(
                    (entry, row) => (string[])[entry.Name, .. tests.Select(own => own[row].Test?.PValueText ?? "-")]
                ),
        ];
        return
        [
            new Block.Grid([$"To compare (seed {result.Seed})", .. result.Models.Select(model => model.Model)], rows),
            new Block.Paragraph(
                "These decide nothing. SNU is the self-normalized U test and MHM the modified Härdle-Mammen test, "
                    + "as in Mosaferi, Kaiser and Nordman. Subsampling rejects true forms too often.",
                Quiet: true
            ),
            new Block.Facts([
                .. ChecksOfX(all[^1]),
                .. Tuning(tests[result.Finding.Focus!.Value].Select(entry => entry.Test)),
            ]),
            .. all.SelectMany(own => own.Omissions.Notes).Select(note => new Block.Paragraph(note, Quiet: true)),
        ];
    }

    private static string FormCell(ModelAnalysis model) =>
        model.Form is not AdaptiveResult form ? "-"
        : !model.FormRejected ? ResultText.Judged(form.ShortRunOnly ? "short run only" : "not rejected", form.PValue)
        : form is { Reject: true, ShortRunOnly: false } || model.LongRunPValue is null
            ? ResultText.Judged("rejected", form.PValue)
        : ResultText.Judged("rejected", model.LongRunPValue.Value);

    private static string RelationCell(ModelAnalysis model) =>
        model.Relation is TestResult test ? ResultText.Cointegration(test.Reject, test.PValue) : "-";

    private static IEnumerable<(string, string)> Tuning(IEnumerable<TestResult?> tests) =>
        tests
            .OfType<KernelTestResult>()
            .DistinctBy(test => test.Method)
            .Select(test =>
                (
                    test.Method,
                    $"{ResultText.Calibration(test)}, bandwidth {Show(test.Bandwidth!.Value)} ({test.BandwidthRule})"
                )
            );

    private static IEnumerable<(string, string)> ChecksOfX(Comparison series)
    {
        if (series is { UnitRoot: UnitRootResult adf, Stationarity: UnitRootResult kpss })
        {
            yield return (
                "Unit root in x",
                $"{(adf.Reject ? "rejected" : "not rejected")} (ADF {adf.PValuePhrase}; "
                    + $"KPSS of stationarity {kpss.PValuePhrase})"
            );
        }

        if (series.Memory is MemoryResult memory)
        {
            string tempering = memory.OnBoundary ? "no tempering" : $"lambda = {Show(memory.Lambda, 3)}";
            yield return (
                "Memory of its differences",
                memory is { OnBoundary: true, Lambda: > 1 } ? "little or none" : $"d = {Show(memory.D, 3)}, {tempering}"
            );
        }
    }
}
