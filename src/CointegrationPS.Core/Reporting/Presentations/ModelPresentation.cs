using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class ModelPresentation(ModelAnalysis model) : Presentation(model)
{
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
            .. model.Comparison.Select(entry => entry.Test),
            model.Cointegration,
            model.PhillipsOuliaris,
        ];

    protected override IEnumerable<RegressionResult> Fits => [model.Fit];

    public override Picture[] Pictures(Work work) =>
        new TestPresentation(model.Form ?? (TestResult)model.SnuBootstrap).Pictures(work);
}
