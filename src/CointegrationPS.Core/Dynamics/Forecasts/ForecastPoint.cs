using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>One step of a forecast, in the units in which the model was fitted.</summary>
[Stored]
public sealed class ForecastPoint
{
    internal ForecastPoint(Forecast forecast, int step) => (Forecast, Step) = (forecast, step);

    public string? Group => Forecast.Fit.Sample.Labels.Group;

    public object Time => Forecast.Times[Step - 1].Value;

    [Stored]
    public int Step { get; private init; }

    /// <summary>As it is forecast, or as it was given.</summary>
    public double X => Forecast.X[Step - 1];

    public double Y => Forecast.Y[Step - 1];

    public double Lower => Forecast.Bands[^1].Lower[Step - 1];

    public double Upper => Forecast.Bands[^1].Upper[Step - 1];

    /// <summary>The y that the relation gives for this x.</summary>
    public double LongRun => Forecast.LongRun[Step - 1];

    public string Model => Forecast.Fit.Model.Name;

    public double Alpha => Forecast.Bands[^1].Alpha;

    public int Lag => Forecast.Lag;

    public int Draws => Forecast.Draws;

    public long Seed => Forecast.Seed;

    public NoteCollection Notes => Forecast.Notes;

    [Stored]
    internal Forecast Forecast { get; private init; }

    public override string ToString() => $"{Forecast.Times[Step - 1]}: {Show(Y, 6)}";
}
