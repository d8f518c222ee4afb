using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Reporting.Plots;
using CointegrationPS.Reporting.Views;

namespace CointegrationPS.Reporting.Presentations;

internal sealed class BandwidthPresentation(LcvResult lcv) : Presentation(lcv)
{
    public static View[] Views =>
        [
            View.Table<LcvResult>(
                "Bandwidth",
                Column.Left("Group", 14),
                Column.Right("N", 8),
                Column.Number("Bandwidth", 11, 5),
                Column.Number("Score", 11, 5),
                Column.Left("OnBoundary", 11),
                Column.Left("Smoother", 13)
            ),
        ];

    public override Picture[] Pictures(Work work) => [new(PlotKind.Bandwidth, () => SeriesCharts.Bandwidth(lcv))];
}
