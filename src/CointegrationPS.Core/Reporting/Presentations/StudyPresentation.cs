using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Views;
using CointegrationPS.Simulation.Studies;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class StudyPresentation(MonteCarloRow row) : Presentation(row)
{
    public static View[] Views =>
        [
            View.Table<MonteCarloResult>(
                "MonteCarloResult",
                Column.Left("Departure", 9),
                Column.Right("Length", 5, "N"),
                Column.Number("D", 4, 2),
                Column.Number("Lambda", 6, 2),
                Column.Number("Correlation", 4, 2, "r"),
                Column.Computed("Test", 8, "$_.Test -replace 'ortmanteau'"),
                Column.Computed("Tuning", 10, $"{View.Text}::Tuning({View.Live})"),
                Column.Number("RejectionRate", 6, 3, "Rate"),
                Column.Left("Model", 12),
                Column.Number("StandardError", 6, 2, "Error"),
                Column.Right("Undefined", 9)
            ),
            View.Table<MonteCarloReplication>(
                "MonteCarloReplication",
                Column.Right("Replication", 11),
                Column.Right("Length", 6, "N"),
                Column.Computed("Test", 8, "$_.Test -replace 'ortmanteau'"),
                Column.Computed("Tuning", 11, $"{View.Text}::Tuning({View.Live})"),
                Column.Number("Statistic", 9, 4),
                Column.Number("PValue", 9, 3),
                Column.Left("Model", 9),
                Column.Left("Departure", 9),
                Column.Number("D", 4, 3)
            ),
        ];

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
