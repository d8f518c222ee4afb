using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Specification.Stability;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class StabilityPresentation(StabilityResult test) : TestPresentation(test)
{
    public override IEnumerable<FlatRow> Coefficients =>
        Regimes.SelectMany(regime => ResultTables.Coefficients(regime.Fit, ("Regime", regime.Name)));

    protected override IEnumerable<RegressionResult> Fits => Regimes.Select(regime => regime.Fit);

    protected override IEnumerable<Block> Details =>
        Regimes
            .Where(_ => test.Reject)
            .SelectMany(regime =>
                FitPresentation
                    .Estimates(regime.Fit)
                    .Prepend(new Block.Heading($"{regime.Name}: {ResultText.Extent(regime.Fit.Sample)}"))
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
