using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Papers;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class RestrictionPresentation(RestrictionResult test) : TestPresentation(test)
{
    public override string Title => InGroup(test.Group, $"Test of {test.Restriction}");

    public override string Question => new FitPresentation(test.Fit).Question;

    protected override IEnumerable<RegressionResult> Fits => [test.Fit];

    protected override IEnumerable<Block> Details => FitPresentation.Estimates(test.Fit);

    protected override Block Method =>
        new Block.Paragraph(
            $"Wald's test of {ShowCount(test.DegreesOfFreedom, "equation")} has F = "
                + $"{Show(test.Statistic)}. The estimates are those without the restriction.",
            Quiet: true
        );

    protected override string Subject => ResultText.Estimated(test.Sample, test.Fit.FittedModel, test.Estimator);

    public override IEnumerable<Block> Caption() =>
        [.. base.Caption(), new Block.Paragraph($"Restriction: {test.Restriction}")];

    public override IEnumerable<PaperColumn> InPaper(Work work) => [PaperColumns.Of(test, work)];

    public override Picture[] Pictures(Work work) => new FitPresentation(test.Fit).Pictures(work);
}
