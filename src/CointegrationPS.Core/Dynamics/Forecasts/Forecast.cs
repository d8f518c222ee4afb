using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>What the rows of one forecast share. The bands widen, and the last is that of the rows.</summary>
[Stored]
internal sealed record Forecast(
    [property: Stored] ModelFit Fit,
    [property: Stored] TimePoint[] Times,
    [property: Stored] double[] X,
    [property: Stored] double[] Y,
    [property: Stored] double[] LongRun,
    [property: Stored] Forecast.Band[] Bands,
    [property: Stored] int Lag,
    [property: Stored] int Draws,
    [property: Stored] long Seed,
    [property: Stored] bool IsScenario,
    [property: Stored] NoteCollection Notes
)
{
    public ForecastPoint[] Rows() =>
        [.. Enumerable.Range(1, Times.Length).Select(step => new ForecastPoint(this, step))];

    internal sealed record Band(double Alpha, double[] Lower, double[] Upper);
}
