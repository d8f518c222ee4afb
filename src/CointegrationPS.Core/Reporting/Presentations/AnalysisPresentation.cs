using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class AnalysisPresentation(AnalysisResult analysis) : Presentation(analysis)
{
    public static View[] Views =>
        [
            View.Blocks<AnalysisResult>("Analysis", "Verdict", withNotes: false),
            View.Table<AnalysisResult>(
                "AnalysisTable",
                Column.Left("Group", 16),
                Column.Left("Outcome", 13),
                Column.Computed("Model", 16, "if ($_.Changed) { '(changed)' } else { $_.SupportedModel }"),
                Column.Number("RelationPValue", 10, 3, "Relation p"),
                Column.Number("AdjustedRelationPValue", 10, 3, "Adjusted p"),
                Column.Number("HalfLife", 8, 3)
            ),
            View.List<AnalysisResult>(
                "AnalysisList",
                "Group Outcome SupportedModel Changed Reason NextSteps RelationShown RelationPValue "
                    + "AdjustedRelationPValue Borderline Slope SlopeLower SlopeUpper Estimates Approximation Misfit "
                    + "HalfLife HalfLifeLower HalfLifeUpper Regimes ShortRun Models N From To Alpha Seed Notes"
            ),
        ];

    public override string Title => analysis.Group ?? ResultText.Variables(analysis.Sample, null);

    public override bool ShowsPapersTests => true;

    public override (string Header, string Text)[] Overview =>
        [
            ("Series", Title),
            ("N", $"{analysis.N}"),
            ("Outcome", analysis.Outcome),
            ("Model", analysis.Changed ? "(changed)" : analysis.SupportedModel ?? ""),
            ("p of no relation", ResultText.Number(analysis.RelationPValue, 2)),
            ("Adjusted", ResultText.Number(analysis.AdjustedRelationPValue, 2)),
            (
                "Half-life",
                analysis is { RelationShown: true, HalfLifeLower: not null }
                    ? ResultText.Duration(analysis.Sample, analysis.HalfLife)
                    : ""
            ),
        ];

    public override FlatRow Summary =>
        new()
        {
            { "Group", analysis.Group },
            { "Outcome", analysis.Outcome },
            { "SupportedModel", analysis.SupportedModel },
            { "RelationShown", analysis.RelationShown },
            { "Borderline", analysis.Borderline },
            { "Equation", analysis.Supported?.Equation },
            { "HalfLife", analysis.HalfLife },
            { "HalfLifeLower", analysis.HalfLifeLower },
            { "HalfLifeUpper", analysis.HalfLifeUpper },
            { "Misfit", analysis.Misfit },
            { "TestedModel", analysis.Focus?.Model },
            { "FormPValue", analysis.Focus?.Form?.PValue },
            { "RelationPValue", analysis.RelationPValue },
            { "AdjustedRelationPValue", analysis.AdjustedRelationPValue },
            { "Reason", analysis.Reason },
            { "NextSteps", string.Join("; ", analysis.NextSteps) },
            new DataPresentation(analysis.Sample).Summary,
            { "Alpha", analysis.Alpha },
            { "Seed", analysis.Seed },
            { "Notes", analysis.Notes },
            { "Changed", analysis.Changed },
            { "Slope", analysis.Slope },
            { "SlopeLower", analysis.SlopeLower },
            { "SlopeUpper", analysis.SlopeUpper },
            { "ShortRunSlope", analysis.ShortRun?.Estimate },
            { "ShortRunLower", analysis.ShortRun?.Lower },
            { "ShortRunUpper", analysis.ShortRun?.Upper },
            { "Shape", analysis.Reported?.Shape },
        };

    public override IEnumerable<TestResult?> Tests =>
        [
            .. analysis.Models.SelectMany(model => new ModelPresentation(model).Tests),
            Widest(Work.OnAllCores)?.UnitRoot,
            Widest(Work.OnAllCores)?.Stationarity,
        ];

    public override IEnumerable<FlatRow> Coefficients =>
        Fits.SelectMany(fit => ResultTables.Coefficients(fit, ("Supported", analysis.SupportedModel == fit.Model)));

    protected override IEnumerable<RegressionResult> Fits =>
        analysis.Models.Select(model => model.Fit).Append(analysis.Spline).OfType<RegressionResult>();

    /// <summary>The terms of the most flexible candidate are the least distorted by a wrong curve.</summary>
    private Comparison? Widest(Work work) => analysis.Models is [.., ModelAnalysis last] ? new(last, work) : null;

    public override IEnumerable<Block> Blocks() => new AnalysisBlocks(analysis).ForReport();

    public override IEnumerable<Block> OwnBlocks() => new AnalysisBlocks(analysis).ForConsole(Page.ForConsole());

    public override IEnumerable<PaperColumn> InPaper(Work work) => PaperColumns.Of(analysis);

    /// <summary>The curves and residuals are those of the tables. A history comes first.</summary>
    public override Picture[] Pictures(Work work)
    {
        if (analysis.Focus is not ModelAnalysis focus)
        {
            return new DataPresentation(analysis.Sample).Pictures(work);
        }

        Picture[] pictures =
        [
            .. analysis.Changed ? new RegimePresentation(analysis.Regimes[0]).Pictures(work) : [],
            new(PlotKind.Fit, () =>
                (analysis.Reported ?? focus.Fit) is { IsSpline: true } spline
                    ? ShapeChart.Of(spline, [.. analysis.Models.Select(model => model.Fit).Where(fit => !fit.IsSpline)])
                    : SeriesCharts.Fit(
                        analysis.Sample,
                        [.. analysis.Models.Select(model => (model.Model, model.Fit.FittedModel))],
                        work,
                        analysis.Reported
                    )
            ),
            new(PlotKind.Residuals, () => TimeCharts.Residuals(analysis.Sample, focus.Model, focus.Fit.Residuals)),
            .. new ModelPresentation(focus).Pictures(work),
            .. Widest(work)!.Lcv is { } lcv ? new BandwidthPresentation(lcv).Pictures(work) : [],
            new(PlotKind.Departure, () => SeriesCharts.Departure([.. analysis.Models.Select(model => model.Tested)])),
        ];
        return [.. pictures.DistinctBy(picture => picture.Kind)];
    }
}
