using CointegrationPS.Breaks;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class StabilityPresentation(StabilityResult test) : TestPresentation(test)
{
    public override string Title => InGroup(test.Group, $"Test for a change in {test.Model}");

    public override string Question =>
        $"Did the relation of {test.Sample.Labels.YName} to {test.Sample.Labels.XName} change?";

    public override string QuestionOfSeveral => "Did the relations change?";

    public override IEnumerable<FlatRow> Coefficients =>
        Regimes.SelectMany(regime => ResultTables.Coefficients(regime.Fit, ("Regime", regime.Name)));

    protected override IEnumerable<RegressionResult> Fits => Regimes.Select(regime => regime.Fit);

    protected override Block Method =>
        new Block.Paragraph(
            "The test compares a steady relation with one that shifts, turns, begins or ends at any date, "
                + "and allows for that search. "
                + (
                    test.Reject
                        ? "The estimates on each side take the date as known. "
                        : "The date in the picture is only the likeliest one. "
                )
                + $"The p-value comes from {test.Draws} bootstrap draws with seed {test.Seed}. "
                + "Get-RelationRegime looks for several changes, and says in which regimes the series are "
                + "cointegrated.",
            Quiet: true
        );

    protected override IEnumerable<Block> Details =>
        Regimes
            .Where(_ => test.Reject)
            .SelectMany(regime =>
                FitPresentation
                    .Estimates(regime.Fit)
                    .Prepend(
                        new Block.Heading(
                            $"{regime.Name}: {ResultText.Extent(regime.Fit.Sample)}, by {regime.Fit.Estimator}"
                        )
                    )
            );

    private IEnumerable<(string Name, RegressionResult Fit)> Regimes =>
        new[] { (Name: "Before", Fit: test.Before!), (Name: "After", Fit: test.After!) }.Where(regime =>
            regime.Fit is not null
        );

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Break, () => TimeCharts.Break(test)),
            new(PlotKind.Fit, () => SeriesCharts.Regimes(test.Sample, ("Before", test.Before), ("After", test.After))),
        ];
}
