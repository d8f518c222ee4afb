using CointegrationPS.Data;
using CointegrationPS.Dynamics.Forecasts;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class ForecastPresentation(ForecastPoint row) : Presentation(row)
{
    private readonly Forecast _forecast = row.Forecast;

    public static View[] Views =>
        [
            View.Table<ForecastPoint>(
                "Forecast",
                Column.Time("Time", 19),
                Column.Number("X", 9, 4),
                Column.Number("Y", 9, 4),
                Column.Number("Lower", 9, 4),
                Column.Number("Upper", 9, 4),
                Column.Number("LongRun", 9, 4),
                Column.Left("Group", 10)
            ),
        ];

    public override string Title => InGroup(row.Group, $"Forecast of {Labels.YName}");

    public override object Whole => _forecast;

    public override string Question => Title;

    public override IEnumerable<string> Notes => row.Notes;

    public override FlatRow Summary => new FlatRow().With(row);

    private SeriesLabels Labels => _forecast.Fit.Sample.Labels;

    public override IEnumerable<Block> Blocks()
    {
        static string[] Cells(ForecastPoint step) =>
            [
                ResultText.Moment(step.Time),
                Show(step.X, 5),
                Show(step.Y, 5),
                Show(step.Lower, 5),
                Show(step.Upper, 5),
                Show(step.LongRun, 5),
            ];
        return
        [
            new Block.Paragraph(
                $"From error correction towards {_forecast.Fit.Equation}, with {ShowCount(row.Lag, "lag")}"
                    + $"{(_forecast.IsScenario ? $", along the given path of {Labels.XName}" : "")}.",
                Quiet: true
            ),
            new Block.Figures(),
            new Block.Grid(
                ["Time", Labels.XName, Labels.YName, $"{ShowPercent(1 - row.Alpha)} from", "to", "Long run"],
                [.. _forecast.Rows().Select(Cells)]
            ),
        ];
    }

    public override Picture[] Pictures(Work work) => [new(PlotKind.Forecast, () => TimeCharts.Fan(_forecast))];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        all.All(other => other is ForecastPoint step && ReferenceEquals(step.Forecast, _forecast))
            ? Pictures(work)
            : null;
}
