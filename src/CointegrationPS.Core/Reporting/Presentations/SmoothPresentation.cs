using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class SmoothPresentation(KernelPoint row) : Presentation(row)
{
    public static View[] Views =>
        [
            View.Table<KernelPoint>(
                "KernelPoint",
                Column.Left("Group", 11),
                Column.Number("X", 11, 6),
                Column.Number("Fit", 11, 6),
                Column.Number("Lower", 11, 6),
                Column.Number("Upper", 11, 6)
            ),
        ];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<KernelPoint>(all, point => point.Curve) is KernelPoint[] points
            ? [new(PlotKind.Fit, () => SeriesCharts.Smooth(points))]
            : null;
}
