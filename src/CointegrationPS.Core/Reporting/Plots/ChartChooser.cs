using CointegrationPS.Foundation;
using CointegrationPS.Reporting.Presentations;

namespace CointegrationPS.Reporting.Plots;

/// <summary>The picture that was asked for, of whatever was piped in.</summary>
internal static class ChartChooser
{
    public static Chart Choose(IReadOnlyList<object> items, PlotKind? kind, Work work)
    {
        string type = items[0].GetType().Name;
        Picture[]? pictures = Presentation.Of(items[0]).PicturesWith(items, work);
        Picture? chosen = pictures?.FirstOrDefault(picture => kind is null || picture.Kind == kind);
        return chosen?.Draw()
            ?? throw new CointegrationException(
                ErrorId.UnsupportedInput,
                pictures switch
                {
                    null => "A plot shows one result of one series, and several were piped in. "
                        + "Pick one with Where-Object, or loop with ForEach-Object. Forecasts share a "
                        + "plot if they are of the same data, in the same units.",
                    [] => $"There is no plot of a {type}. Pipe in imported data, a fit, a smooth, a "
                        + "bandwidth, a test of a model, an analysis, a panel, an error correction, a "
                        + "forecast, regimes, a screened pair, a "
                        + "monitor's status or Monte Carlo rows.",
                    _ => $"A {type} cannot give a {kind} plot; it can give: "
                        + $"{ShowList(pictures.Select(picture => picture.Kind.ToString()))}.",
                }
            );
    }
}
