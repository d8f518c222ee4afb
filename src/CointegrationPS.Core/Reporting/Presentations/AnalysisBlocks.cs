using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Specification;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>What an analysis says: the outcome and what decided it first, the other tests last.</summary>
internal sealed class AnalysisBlocks(AnalysisResult result)
{
    private bool WasTested => result.Finding.Kind != OutcomeKind.NotApplicable;

    public IEnumerable<Block> All() =>
        [
            new Block.Paragraph(ResultText.Heading(result), Quiet: true),
            new Block.Verdict(Headline(), result.Reason, result.Outcome),
            .. WasTested ? [DecidingTests()] : Array.Empty<Block>(),
            new Block.Figures(2),
            .. Estimates(),
            .. NextSteps(),
            .. WasTested ? Comparison() : [],
        ];

    private static string Cell(TestResult? test, string ifRejected, string otherwise) =>
        test is null ? "-" : $"{(test.Reject ? ifRejected : otherwise)} {test.PValueText}";

    private string Headline() =>
        result.SupportedModel is null ? result.Outcome : $"{result.Outcome}: {result.SupportedModel}";

    private Block.Grid DecidingTests() =>
        new(
            ["p-values", "Long-run relation", "Form"],
            [
                .. result.Models.Select(model =>
                    (string[])
                        [
                            model.Model,
                            Cell(model.Relation, "shown", "not shown"),
                            Cell(model.Form, "rejected", "stands"),
                        ]
                ),
            ],
            result.Finding.Candidate
        );

    private IEnumerable<Block> Estimates() =>
        result.Supported is not ModelAnalysis model
            ? []
            :
            [
                new Block.Heading($"Estimates ({model.Fit.Estimator})"),
                .. FitPresentation.Estimates(model.Fit),
                new Block.Paragraph(
                    result.HalfLife is double points
                        ? $"Half of a deviation is gone after {Show(points, 3)} points."
                        : "Deviations last about as long as the series."
                ),
            ];

    private IEnumerable<Block> NextSteps() =>
        result.NextSteps.Count == 0 ? [] : [new Block.Heading("What to try"), new Block.Code(result.NextSteps)];

    private IEnumerable<Block> Comparison()
    {
        static string[] Row(IGrouping<string, NamedTest> test) =>
            [
                char.ToUpperInvariant(test.Key[0]) + test.Key[1..],
                .. test.Select(entry => entry.Test?.PValueText ?? "-"),
            ];
        return
        [
            new Block.Heading($"For comparison only (seed {result.Seed})"),
            new Block.Grid(
                ["p-values", .. result.Models.Select(model => model.Model)],
                [.. result.Models.SelectMany(model => model.Comparison).GroupBy(entry => entry.Name).Select(Row)]
            ),
            new Block.Paragraph(
                "These p-values do not enter the outcome. Subsampling rejects true forms too often.",
                Quiet: true
            )
            {
                ReportOnly = true,
            },
            new Block.Facts([.. ChecksOfX(), .. Tuning()]) { ReportOnly = true },
        ];
    }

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
                "Memory of its steps",
                memory is { OnBoundary: true, Lambda: > 1 } ? "little or none" : $"d = {Show(memory.D, 3)}, {tempering}"
            );
        }
    }
}
