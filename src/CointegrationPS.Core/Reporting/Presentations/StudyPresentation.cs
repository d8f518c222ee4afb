using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Simulation.Studies;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class StudyPresentation(MonteCarloRow row) : Presentation(row)
{
    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<MonteCarloResult>(all, _ => 0) is MonteCarloResult[] rates
            ? [new(PlotKind.Rates, () => StudyCharts.Rates(rates))]
        : Alike<MonteCarloReplication>(all, _ => 0) is MonteCarloReplication[] each
            ?
            [
                new(PlotKind.Density, () => StudyCharts.Density(each)),
                new(PlotKind.PValues, () => StudyCharts.PValues(each)),
            ]
        : null;
}
