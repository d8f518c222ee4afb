using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class SubsamplingPresentation(SubsamplingResult row) : TestPresentation(row)
{
    public override Picture[] Pictures(Work work) =>
        row.Alternatives.Count == 0
            ? base.Pictures(work)
            : [new(PlotKind.BlockSize, () => SeriesCharts.BlockSizes(row.Alternatives, row)), .. base.Pictures(work)];

    public override Picture[]? PicturesWith(IReadOnlyList<object> all, Work work) =>
        Alike<SubsamplingResult>(all, other => other.Fit) is [_, _, ..] rows
            ? [new(PlotKind.BlockSize, () => SeriesCharts.BlockSizes(rows, null))]
            : base.PicturesWith(all, work);
}
