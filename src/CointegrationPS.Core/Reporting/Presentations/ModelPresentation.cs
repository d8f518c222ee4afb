using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class ModelPresentation(ModelAnalysis model) : Presentation(model)
{
    public static View[] Views =>
        [
            View.Table<ModelAnalysis>(
                    "ModelAnalysis",
                    Column.Left("Group", 16),
                    Column.Left("Model", 16),
                    Column.Computed("Form p", 12, "$_.Form.PValueText", isRight: true),
                    Column.Computed("Relation p", 12, "$_.Relation.PValueText", isRight: true),
                    Column.Left("Equation")
                )
                .Captioned(),
            View.List<ModelAnalysis>(
                "ModelAnalysisList",
                "Group Model Equation Relation Form FormRejected LongRunPValue"
            ),
        ];

    public override FlatRow Summary =>
        new()
        {
            { "Group", model.Group },
            { "Model", model.Model },
            { "FormPValue", model.Form?.PValue },
            { "RelationPValue", model.Relation?.PValue },
            { "Equation", model.Equation },
        };

    public override IEnumerable<TestResult?> Tests =>
        [
            model.Form,
            model.Relation,
            .. Compared.OfForm().Select(entry => entry.Test),
            Compared.Cointegration,
            Compared.PhillipsOuliaris,
        ];

    private Comparison Compared => new(model, Work.OnAllCores);

    protected override IEnumerable<RegressionResult> Fits => [model.Fit];

    public override IEnumerable<Block> Caption() =>
        [
            new Block.Paragraph(
                ResultText.Estimated(
                    model.Fit.Sample,
                    model.Fit.FittedModel,
                    ResultText.Variables(model.Fit.Sample, model.Fit.FittedModel),
                    model.Fit.Estimator
                )
            ),
        ];

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(model, work)];

    public override Picture[] Pictures(Work work) =>
        [
            .. model.Form is TestResult test
                ? new TestPresentation(test).Pictures(work).Where(picture => picture.Kind == PlotKind.Distribution)
                : [],
            .. new FitPresentation(model.Fit).Pictures(work),
        ];
}
