using System.Globalization;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>What the rows of one forecast share. The bands widen, and the last is that of the rows.</summary>
[Stored]
internal sealed record Forecast(
    ModelFit Fit,
    TimePoint[] Times,
    double[] X,
    double[] Y,
    double[] LongRun,
    Forecast.Band[] Bands,
    int Lag,
    int Draws,
    long Seed,
    bool IsScenario,
    NoteCollection Notes
)
{
    /// <summary>That of the relation in Fit.</summary>
    public Estimator Estimator { get; init; }

    /// <summary>The values are as they were fitted either way; this says how they are shown.</summary>
    public bool InOriginalUnits { get; init; }

    /// <summary>The given paths in words; null without any, and in a forecast that version 1.1.0 saved.</summary>
    public string? Paths { get; init; }

    public string XName => Units.NameOf(Fit.Sample.Columns()[0]);

    public string YName => Units.NameOf(Fit.Sample.Columns()[1]);

    public bool IsMedian => InOriginalUnits && Fit.Sample.Labels.YIsLogged;

    private Scenario Units => new(Times.Length) { InOriginalUnits = InOriginalUnits };

    /// <summary>A given 90 must come back as 90, and not with the rounding of its logarithm.</summary>
    public double ShownX(double value) =>
        InOriginalUnits && Fit.Sample.Labels.XIsLogged
            ? double.Parse(Math.Exp(value).ToString("G13", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture)
            : value;

    public double ShownY(double value) => Units.Shown(Fit.Sample.Columns()[1], value);

    public ForecastPoint[] Rows() =>
        [.. Enumerable.Range(1, Times.Length).Select(step => new ForecastPoint(this, step))];

    internal sealed record Band(double Alpha, double[] Lower, double[] Upper);
}
