using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>Stationary series have stationary residuals, which then show no cointegration.</summary>
internal static class WanderingCheck
{
    private const double Clear = 0.01;

    public static string[] Notes(Sample sample, Work work) =>
        DickeyFuller.SeriesPValue(sample.X, work) is <= Clear
            ?
            [
                $"{Quote(sample.Labels.XName)} looks stationary (ADF test, 1% level). If it does not wander, a "
                    + "relation is an ordinary regression and not cointegration. If these are changes or returns, use "
                    + "their levels.",
            ]
            : [];
}
