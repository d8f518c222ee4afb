using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Panels;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class PanelPresentation(PanelResult panel) : Presentation(panel)
{
    public static View[] Views =>
        [
            View.Blocks<PanelResult>("Panel", "Verdict"),
            View.Table<PanelMember>(
                "PanelMember",
                Column.Left("Group", 20),
                Column.Number("Slope", 10, 4),
                Column.Number("AdjustedRelationPValue", 13, 3, "Adjusted p"),
                Column.Left("RelationShown", 13),
                Column.Number("Lower", 9, 3),
                Column.Number("Upper", 9, 3)
            ),
        ];

    public override string Title => $"A panel of {panel.SeriesCount} series";

    public override FlatRow Summary =>
        new()
        {
            base.Summary,
            { "CommonFactorPValue", panel.CommonFactorTest?.PValue },
            { "PooledSlope", panel.CommonFactorTest?.Slope },
        };

    public override IEnumerable<TestResult?> Tests => [panel.CrossDependence, panel.CommonFactorTest];

    public override IEnumerable<FlatRow> Coefficients =>
        panel.Models.SelectMany(model =>
            Estimators(model)
                .SelectMany(estimator =>
                    estimator.Terms.Select(term =>
                        new FlatRow { { "Model", model.Model }, { "Estimator", estimator.Name } }.With(term)
                    )
                )
        );

    public override IEnumerable<Block> Blocks()
    {
        string[] Tested(PanelModel model) =>
            [
                model.Model,
                ResultText.Cointegration(
                    panel.RelationShown && model.RelationPValue <= panel.Alpha,
                    model.RelationPValue
                ),
                panel.RelationShown && model.FormPValue is double ofForm
                    ? ResultText.Judged(model.FormRejected ? "rejected" : "not rejected", ofForm)
                    : "-",
            ];
        static string[] Member(PanelMember row) =>
            [
                row.Group,
                $"{row.N}",
                Show(row.Slope, 3),
                ResultText.Number(row.Lower, 3),
                ResultText.Number(row.Upper, 3),
                TestResult.TextOf(row.RelationPValue),
                TestResult.TextOf(row.AdjustedRelationPValue),
            ];
        return
        [
            new Block.Paragraph(
                $"{ResultText.Variables(panel.Sample, null)}, {panel.SeriesCount} series, {panel.Sample.TimeAt(0)} to "
                    + $"{panel.Sample.TimeAt(panel.N - 1)}, seed {panel.Seed}",
                Quiet: true
            ),
            new Block.Verdict(Headline(), panel.Reason, panel.Outcome),
            new Block.Grid(["Pooled tests", "Cointegration", "Form"], [.. panel.Models.Select(Tested)]),
            .. panel.Models.SelectMany(model =>
                Estimates(model).Select(block => block with { ReportOnly = model != panel.Focus })
            ),
            .. panel.CrossDependence is { } test
                ?
                [
                    new Block.Paragraph(
                        $"Common shocks are {(test.Reject ? "" : "not ")}shown: the residuals of different series "
                            + $"have a mean correlation of {Show(test.MeanCorrelation, 2)} (Pesaran's CD = "
                            + $"{Show(test.Statistic, 3)}, {test.PValuePhrase}). The pooled p-values and the "
                            + "intervals allow for them."
                    ),
                ]
                : Array.Empty<Block>(),
            new Block.Figures(),
            new Block.Grid(
                ["Series", "N", "Slope", $"{ShowPercent(1 - panel.Alpha)} from", "to", "p of no relation", "Adjusted"],
                [.. panel.Members.Select(Member)]
            )
            {
                ReportOnly = true,
            },
        ];
    }

    public override IEnumerable<PaperColumn> InPaper(Work work) =>
        panel.Focus.FormPValue is null
            ?
            [
                PaperColumns.Of(
                    panel,
                    nameof(Estimator.LowFrequency),
                    [.. panel.Members.Select(SlopeOf)],
                    isApartFromFactors: false
                ),
            ]
            : Estimators(panel.Focus)
                .Select(
                    (estimator, place) =>
                        PaperColumns.Of(panel, estimator.Name, estimator.Terms, isApartFromFactors: place > 0)
                );

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Intervals, () =>
                IntervalChart.Of(
                    $"Each series' slope under {panel.Model}",
                    $"Slope at the mean x, {ShowPercent(1 - panel.Alpha)} interval",
                    [
                        .. panel
                            .Members.OrderByDescending(row => row.Slope)
                            .Select(row => (row.Group, row.Slope, row.Lower ?? row.Slope, row.Upper ?? row.Slope)),
                    ],
                    ("Mean", panel.Members.Average(row => row.Slope))
                )
            ),
        ];

    private static IEnumerable<(string Name, IReadOnlyList<TermEstimate> Terms, TurningPoint? Vertex)> Estimators(
        PanelModel model
    )
    {
        yield return ("Mean group", model.MeanGroup, model.MeanGroupTurningPoint);
        if (model.CommonEffects.Count > 0)
        {
            yield return ("Common effects", model.CommonEffects, model.CommonEffectsTurningPoint);
        }
    }

    private static TermEstimate SlopeOf(PanelMember row) =>
        new(
            $"{row.Group}, slope at the mean x",
            row.Slope,
            null,
            row is { Lower: double lower, Upper: double upper } ? (row.Slope - lower, upper - row.Slope) : null
        );

    private string Headline() =>
        (panel.RelationShown, panel.RelationShownWithFactors) switch
        {
            (false, _) when panel.CommonFactorTest is { IsBorderline: true, Objection: null } =>
                "Inconclusive as the series stand; apart from common trends a relation is borderline",
            (false, true) => "Cointegrated apart from common trends; Inconclusive as the series stand",
            (false, false) when panel.Members.Any(member => member.StandsOut(panel.Alpha)) =>
                "Inconclusive for the panel, though a series shows a relation alone",
            (false, false) when panel.CommonFactorTest is { HasSlope: true } =>
                "Inconclusive: the series are associated, but no cointegration is shown",
            (false, false) => "Inconclusive: no cointegration is "
                + $"shown{(panel.CommonFactorTest is null ? "" : ", even apart from common trends")}",
            (true, bool withFactors) =>
                $"Some series are cointegrated{(withFactors ? ", also apart from common trends" : "")}"
                    + (
                        panel.SupportedModel is string model
                            ? $", and {model} is Supported"
                            : $"; the form is {panel.Outcome}"
                    ),
        };

    private IEnumerable<Block> Estimates(PanelModel model)
    {
        foreach (
            (string name, IReadOnlyList<TermEstimate> terms, TurningPoint? vertex) in Estimators(model)
                .Where(own => own.Terms.Count > 0)
        )
        {
            yield return new Block.Paragraph($"{name}, {model.Model}:");
            yield return FitPresentation.TermGrid(terms, model.Model, panel.Sample, panel.Alpha);
            if (vertex is not null)
            {
                yield return new Block.Paragraph(
                    vertex is { Lower: null, InRange: false }
                        ? "No turning point is shown."
                        : FitPresentation.Describe(vertex, panel.Sample.Labels.XName, panel.Alpha)
                            + (
                                panel.RelationShown || panel.RelationShownWithFactors
                                    ? ""
                                    : " Without cointegration that may be spurious."
                            )
                );
            }
        }
    }
}
