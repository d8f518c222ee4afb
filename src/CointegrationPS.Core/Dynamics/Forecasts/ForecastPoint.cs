using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>One step of a forecast, in the units that XName and YName say.</summary>
[Stored]
public sealed class ForecastPoint
{
    internal ForecastPoint(Forecast forecast, int step) => (Forecast, Step) = (forecast, step);

    public string? Group => Forecast.Fit.Sample.Labels.Group;

    public object Time => At.Value;

    public int Step { get; private init; }

    /// <summary>As it is forecast, or as it was given.</summary>
    public double X => Forecast.ShownX(Forecast.X[Step - 1]);

    public double Y => Forecast.ShownY(Forecast.Y[Step - 1]);

    public double Lower => Forecast.ShownY(Forecast.Bands[^1].Lower[Step - 1]);

    public double Upper => Forecast.ShownY(Forecast.Bands[^1].Upper[Step - 1]);

    /// <summary>The y that the relation gives for this x.</summary>
    public double LongRun => Forecast.ShownY(Forecast.LongRun[Step - 1]);

    public string Model => Forecast.Fit.Model.Name;

    public double Alpha => Forecast.Bands[^1].Alpha;

    public int Lag => Forecast.Lag;

    public int Draws => Forecast.Draws;

    public long Seed => Forecast.Seed;

    public string Estimator => Forecast.Estimator.ToString();

    public string Equation => Forecast.Fit.Equation;

    /// <summary>Such as log(Brent), or with -OriginalUnits Brent.</summary>
    public string XName => Forecast.XName;

    public string YName => Forecast.YName;

    /// <summary>The given paths in words; null if all series are forecast.</summary>
    public string? Scenario => Forecast.Paths ?? (Forecast.IsScenario ? $"a given path of {XName}" : null);

    public NoteCollection Notes => Forecast.Notes;

    internal Forecast Forecast { get; private init; }

    internal TimePoint At => Forecast.Fit.Sample.AsOwn(Forecast.Times[Step - 1]);

    public override string ToString() => $"{At}: {Show(Y, 6)}";
}
