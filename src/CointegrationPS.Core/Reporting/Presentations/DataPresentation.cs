using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class DataPresentation(Sample sample) : Presentation(sample)
{
    public static View[] Views =>
        [
            View.Table<Observation>(
                "Observation",
                Column.Left("Group", 13),
                Column.Time("Time", 19, PeriodMonths),
                Column.Number("X", 12, 7),
                Column.Number("Y", 12, 7)
            ),
            View.Table<Observation>(
                "ObservationWithControls",
                Column.Left("Group", 11),
                Column.Time("Time", 19, PeriodMonths),
                Column.Number("X", 13, 7),
                Column.Number("Y", 13, 7),
                Column.Computed("Controls", null, ControlValues)
            ) with
            {
                TypeName = $"{typeof(Observation).FullName}WithControls",
            },
            View.Table<ColumnLayout>(
                    "Layout",
                    Column.Left("Name", 20),
                    Column.Left("Role", 7),
                    Column.Left("Kind", 6),
                    Column.Right("Count", 7),
                    Column.Left("First", 15),
                    Column.Left("Last")
                )
                .GroupedBy("\"$($_.Path) $($_.Worksheet)\"", Reading),
        ];

    /// <summary>A point has no saved sample, so after a job or Clixml it prints its date.</summary>
    private static string PeriodMonths => $"{View.Text}::PeriodMonths($_)";

    private static string ControlValues =>
        "$_.psobject.Properties.Where({ $_.Name -notin 'Group', 'Time', 'X', 'Y', 'Shock', 'Error', 'Seed' "
        + "-and $_.Value -is [double] })"
        + $".ForEach({{ $_.Name + ' ' + {View.Text}::Number($_.Value, 4) }}) -join ', '";

    private static string Reading =>
        $"{View.Text}::Reading($_.Path, $_.Worksheet, $_.Shape, $_.HeaderRow, $_.FirstRow, $_.LastRow, "
        + "$_.Problem, $_.Notes)";

    public override FlatRow Summary =>
        new()
        {
            { "Group", sample.Labels.Group },
            { "XName", sample.Labels.XName },
            { "YName", sample.Y.Length > 0 ? sample.Labels.YName : null },
            { "N", sample.Length },
            { "From", sample.TimeAt(0).Value },
            { "To", sample.TimeAt(sample.Length - 1).Value },
        };

    public override Picture[] Pictures(Work work)
    {
        Picture overTime = new(PlotKind.Series, () => TimeCharts.Series(sample));
        return sample.Y.Length == 0
            ? [overTime]
            : [overTime, new(PlotKind.Scatter, () => SeriesCharts.Scatter(sample, "The data"))];
    }
}
