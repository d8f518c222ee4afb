using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.TimeSeries;

/// <summary>Stationary series have stationary residuals, which then show no cointegration.</summary>
internal static class WanderingCheck
{
    public static string[] Notes(Sample sample, Work work) =>
        new Diagnosis(sample.X, sample.Positions, work).IsStationary(StationarityCheck.ForNotes)
            ?
            [
                $"{Quote(sample.Labels.XName)} looks stationary (ADF test, 1% level). If it does not wander, a "
                    + "relation is an ordinary regression and not cointegration. If these are changes or returns, use "
                    + "their levels.",
            ]
            : [];
}
