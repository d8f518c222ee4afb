using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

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

    public override string Title => InGroup(monitor.Group, $"Monitor ({monitor.Model})");

    public override string Question =>
        $"Does {monitor.Sample.Labels.YName} still follow {monitor.Sample.Labels.XName}?";

    public override string QuestionOfSeveral => "Do the relations still hold?";

    public override (string Header, string Text)[] Overview =>
        [
            ("Series", monitor.Group ?? ResultText.Variables(monitor.Sample, null)),
            ("Status", monitor.Status),
            ("Alarm at", $"{monitor.Alarm}"),
            ("Latest point", ResultText.Moment(monitor.Time)),
            ("z-score", Show(monitor.ZScore, 2)),
            ("Points left", $"{monitor.Remaining}"),
            ("Relation in the history", ResultText.Cointegration(monitor.HistoryShowsRelation)),
        ];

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

    public override IEnumerable<Block> Blocks()
    {
        Sample history = monitor.Sample.Slice(..monitor.HistoryLength);
        string life = monitor.HalfLife is double steps
            ? $" Half of a deviation was gone in {history.Calendar.Duration(steps)}."
            : "";
        string detector = monitor.Detector is double value
            ? $"stands at {Show(value, 3)}"
            : "has no point to judge yet";
        string shown = monitor.HistoryShowsRelation ? "shown" : "not shown";
        return
        [
            new Block.Paragraph(ResultText.Heading(monitor.Sample), Quiet: true),
            new Block.Verdict(
                null,
                monitor.Summary,
                monitor.HistoryShowsRelation || monitor.Alarm is not null ? monitor.Status : ""
            ),
            new Block.Paragraph(ResultText.Standing(monitor.Sample, monitor.ZScore)),
            new Block.Figures(),
            new Block.Paragraph(
                $"The history has {ResultText.Extent(history)}. In it {monitor.Equation}, by "
                    + "LeastSquares, and cointegration is "
                    + $"{shown} (p = {Show(monitor.RelationPValue, 2)}).{life}"
            ),
            new Block.Paragraph(
                $"The detector {detector}, and an alarm is raised when it passes "
                    + $"{Show(monitor.Threshold, 3)}. If nothing changes, the chance of that in the "
                    + $"{monitor.Horizon} points of the horizon is about {ShowPercent(monitor.Alpha)}. "
                    + $"The threshold comes from bootstrap draws with seed {monitor.Seed}.",
                Quiet: true
            ),
        ];
    }

    public override Picture[] Pictures(Work work) =>
        [
            new(PlotKind.Detector, () => TimeCharts.Detector(monitor)),
            new(PlotKind.Residuals, () => TimeCharts.Deviations(monitor)),
        ];
}
