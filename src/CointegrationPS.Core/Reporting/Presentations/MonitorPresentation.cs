using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class MonitorPresentation(MonitorResult monitor) : Presentation(monitor)
{
    public static View[] Views =>
        [
            View.Table<MonitorResult>(
                    "Monitor",
                    Column.Left("Group", 11),
                    Column.Left("Status", 7),
                    Column.Time("AlarmTime", 10),
                    Column.Time("Time", 10),
                    Column.Right("Remaining", 9),
                    Column.Number("ZScore", 7, 3),
                    Column.Number("HalfLife", 8, 3),
                    Column.Number("Residual", 10, 4)
                )
                .Captioned(),
        ];

    public override string Title => InGroup(monitor.Group, $"Monitor of {monitor.Model}");

    public override IEnumerable<FlatRow> Residuals =>
        ResultTables.Residuals(
            monitor.Sample,
            monitor.Model,
            monitor.Residuals,
            monitor.ZScore == 0 ? null : monitor.Residual / monitor.ZScore
        );

    public override IEnumerable<Block> Caption() =>
        [
            new Block.Paragraph(
                ResultText.Estimated(monitor.Sample, null, monitor.Equation, nameof(Estimator.LeastSquares))
            ),
        ];

    public override IEnumerable<Block> Blocks() =>
        [new Block.Verdict(null, monitor.Summary, monitor.Status), new Block.Figures(), Settings()];

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Detector, () => TimeCharts.Detector(monitor)),
            new(PlotKind.Residuals, () => TimeCharts.Deviations(monitor)),
        ];
}
