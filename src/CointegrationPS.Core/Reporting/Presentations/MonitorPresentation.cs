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
                    Column.Left("Status", 8),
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
            ("Latest point", monitor.Sample.Times[^1].ValueText),
            ("z-score", monitor.ZScore is double z ? Show(z, 2) : ""),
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
        monitor.IsLearning
            ? []
            :
            [
                new Block.Paragraph(
                    ResultText.Estimated(monitor.Sample, null, monitor.Equation, nameof(Estimator.LeastSquares))
                ),
            ];

    public override IEnumerable<Block> Blocks()
    {
        yield return new Block.Paragraph(ResultText.Heading(monitor.Sample), Quiet: true);
        bool isDoubtful = monitor.LacksRelation && monitor.Status == MonitorResult.Stable;
        yield return new Block.Verdict(null, monitor.Summary, isDoubtful ? "" : monitor.Status);
        foreach (Restart restart in monitor.Record)
        {
            yield return new Block.Paragraph(
                $"Restarted at {restart.At}{(restart.Alarm is null ? "" : $", after an alarm at {restart.Alarm}")}."
            );
        }

        if (monitor is not { ZScore: double z, RelationPValue: double p })
        {
            yield break;
        }

        Sample history = monitor.Sample.Slice(..monitor.HistoryLength);
        string life = monitor.HalfLife is double steps
            ? $" Half of a deviation was gone in {history.Calendar.Duration(steps)}."
            : "";
        string detector = monitor.Detector is double value
            ? $"stands at {Show(value, 3)}"
            : "has no point to judge yet";
        yield return new Block.Paragraph(ResultText.Standing(monitor.Sample, z));
        yield return new Block.Figures();
        yield return new Block.Paragraph(
            $"The relation is {monitor.Equation}, by LeastSquares. The history has {ResultText.Extent(history)}. "
                + $"Cointegration is {(monitor.HistoryShowsRelation ? "shown" : "not shown")} (p = "
                + $"{Show(p, 2)}, seed {monitor.Seed}).{life}"
        );
        yield return new Block.Paragraph(
            $"The detector {detector}, and an alarm is raised when it passes {Show(monitor.Threshold, 3)}. If nothing "
                + $"changes, the chance of that in {monitor.FalseAlarmSpan} points is about "
                + $"{ShowPercent(monitor.Alpha)}.",
            Quiet: true
        );
    }

    public override Picture[] Pictures(Work work) =>
        monitor.IsLearning
            ? [new(PlotKind.Series, () => TimeCharts.Series(monitor.Sample))]
            :
            [
                new(PlotKind.Detector, () => TimeCharts.Detector(monitor)),
                new(PlotKind.Residuals, () => TimeCharts.Deviations(monitor)),
            ];
}
