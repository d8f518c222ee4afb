using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class DataPresentation(Sample sample) : Presentation(sample)
{
    public override FlatRow Summary => Described(new() { { "Group", sample.Labels.Group } }, sample);

    public static FlatRow Described(FlatRow row, Sample sample)
    {
        row.Add("XName", sample.Labels.XName);
        row.Add("YName", sample.Y.Length > 0 ? sample.Labels.YName : null);
        row.Add("N", sample.Length);
        row.Add("From", sample.TimeAt(0).Value);
        row.Add("To", sample.TimeAt(sample.Length - 1).Value);
        return row;
    }

    public override Picture[] Pictures(Work work)
    {
        Picture overTime = new(PlotKind.Series, () => TimeCharts.Series(sample));
        return sample.Y.Length == 0
            ? [overTime]
            : [overTime, new(PlotKind.Scatter, () => SeriesCharts.Scatter(sample, "The data"))];
    }
}
