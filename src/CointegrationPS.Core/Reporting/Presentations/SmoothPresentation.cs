using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Reporting.Plots;

namespace CointegrationPS.Reporting.Presentations;

/// <summary>A bandwidth, or the points of a kernel smooth.</summary>
internal sealed class SmoothPresentation(object item) : Presentation(item)
{
    public override Picture[] Pictures(Work work) =>
        Whole is LcvResult lcv ? [new(PlotKind.Bandwidth, () => SeriesCharts.Bandwidth(lcv))] : [];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<KernelPoint>(all, point => point.Curve) is KernelPoint[] points
            ? [new(PlotKind.Fit, () => SeriesCharts.Smooth(points))]
            : base.PicturesWith(all, work);
}
