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
                )
                .Captioned(),
        ];

    public override string Title =>
        InGroup(row.Group, $"Forecast of {row.YName}{(row.Scenario is null ? "" : $", with {row.Scenario}")}");

    public override object Whole => _forecast;

    public override string Question => $"Where is {Data.Columns()[1].OriginalName} heading?";

    public override IEnumerable<string> Notes => row.Notes;

    public override string QuestionOfSeveral => "Forecasts";

    public override (string Header, string Text)[] Overview
    {
        get
        {
            ForecastPoint last = _forecast.Rows()[^1];
            return
            [
                ("Forecast of", InGroup(row.Group, row.YName)),
                ("Scenario", row.Scenario ?? ""),
                ("For", last.At.ValueText),
                ("Forecast", Show(last.Y)),
                ($"{ShowPercent(1 - row.Alpha)} from", Show(last.Lower)),
                ("to", Show(last.Upper)),
            ];
        }
    }

    public override FlatRow Summary => new FlatRow().With(row);

    protected override Sample Data => _forecast.Fit.Sample;

    /// <summary>Null where no logarithm was taken.</summary>
    private string? Units =>
        _forecast.IsMedian
            ? $"The forecast of {row.YName} is a median: it is as likely to be passed as not, and lies below the mean."
        : !_forecast.InOriginalUnits && Data.Columns()[..2].Where(column => column.IsLogged).ToArray() is [_, ..] logged
            ? $"The values of {string.Join(" and ", logged.Select(column => column.OriginalName))} are "
                + "logarithms; -OriginalUnits gives the data's own units."
        : null;

    public override IEnumerable<Block> Caption() =>
        new[]
        {
            ResultText.Estimated(Data, _forecast.Fit.Fitted, row.Estimator),
            row.Scenario is null ? null : $"Scenario: {row.Scenario}",
            Units,
        }
            .OfType<string>()
            .Select(line => new Block.Paragraph(line));

    public override IEnumerable<Block> Blocks()
    {
        static string[] Cells(ForecastPoint step) =>
            [
                step.At.ValueText,
                Show(step.X, 5),
                Show(step.Y, 5),
                Show(step.Lower, 5),
                Show(step.Upper, 5),
                Show(step.LongRun, 5),
            ];
        ForecastPoint last = _forecast.Rows()[^1];
        string level = ShowPercent(1 - row.Alpha);
        return
        [
            new Block.Paragraph(ResultText.Heading(Data, _forecast.Fit.Fitted), Quiet: true),
            new Block.Verdict(
                null,
                $"{(row.Scenario is null ? "For" : $"With {row.Scenario}, for")} {last.At} "
                    + $"the forecast of {row.YName} is {Show(last.Y)} ({level} interval {Show(last.Lower)} to "
                    + $"{Show(last.Upper)}). "
                    + $"It was {Show(_forecast.ShownY(Data.Y[^1]))} at {Data.Times[^1]}. {Units}".TrimEnd()
            ),
            new Block.Figures(),
            new Block.Grid(
                ["Time", row.XName, row.YName, $"{level} from", "to", "Long run"],
                [.. _forecast.Rows().Select(Cells)]
            ),
            new Block.Paragraph(
                $"The long run is the relation {row.Equation}, by {row.Estimator}. The forecast corrects "
                    + $"towards it, with {ShowCount(row.Lag, "lagged change")}. "
                    + $"The intervals include the error of the estimates, and come from {row.Draws} "
                    + $"bootstrap draws with seed {row.Seed}.",
                Quiet: true
            ),
        ];
    }

    public override Picture[] Pictures(Work work) => [new(PlotKind.Forecast, () => TimeCharts.Fan([_forecast]))];

    public override Picture[] SharedPictures(IReadOnlyList<object> all, Work work) => PicturesWith(all, work) ?? [];

    /// <summary>Forecasts of one series in the same units, such as a baseline and its scenarios.</summary>
    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<ForecastPoint>(all, step =>
            (step.Group, step.YName, step.Forecast.Fit.Sample.Times[^1], step.Forecast.Fit.Sample.Y[^1])
        )
            is ForecastPoint[] steps
        && steps.Select(step => step.Forecast).Distinct<Forecast>(ReferenceEqualityComparer.Instance).ToArray()
            is { Length: <= Chart.MostSeries } forecasts
            ? [new(PlotKind.Forecast, () => TimeCharts.Fan(forecasts))]
            : null;
}
