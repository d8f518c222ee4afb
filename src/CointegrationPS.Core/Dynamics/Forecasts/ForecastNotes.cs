using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>The reasons to distrust a forecast, and the ways to a better one.</summary>
internal sealed class ForecastNotes(ModelFit fit, Scenario scenario)
{
    private const int MostValuesShown = 24;

    private readonly Sample _sample = fit.Sample;
    private readonly Control _x = fit.Sample.Columns()[0];

    public IEnumerable<string> All(TimePoint[] times, double[] x, RelationEvidence? evidence, bool corrects, Work work)
    {
        string?[] notes =
        [
            .. scenario.Given(_sample).Select(given => new ScenarioLeap(scenario, given.Column, given.Path[0]).Note),
            .. fit.Curve.Notes,
            .. evidence is null
                ? []
                : PlainFit.Notes(
                    fit,
                    evidence,
                    corrects
                        ? "The forecast returns to the fit all the same."
                        : "So the forecast does not return to the fit.",
                    work
                ),
            OnTimes(),
            OnRange(times, x),
            OnKnownX(),
            .. _sample
                .Controls.Where(control => control.IsDeterministic && scenario.PathOf(control) is null)
                .Select(control =>
                    $"{Quote(control.Name)} is taken to go on as it ended. -FutureControl gives its path."
                ),
        ];
        return notes.OfType<string>();
    }

    private string ShowX(double value, int digits = 4) => Show(scenario.Shown(_x, value), digits);

    private string? OnTimes() =>
        _sample.Calendar.Foresees(_sample.Times)
            ? null
            : "The times follow no pattern that is recognised, so those of the forecast are only "
                + "approximate. Go by its Step.";

    private string? OnRange(TimePoint[] times, double[] x)
    {
        (double least, double most) = Vectors.Range(_sample.X);

        // A trending x always leaves its range, which a line bears up to a point.
        double slack = fit.Curve.Degree == 1 ? most - least : 0;
        int outside = Array.FindIndex(x, value => value < least - slack || value > most + slack);
        return outside < 0
            ? null
            : $"From {times[outside]} on, {scenario.NameOf(_x)} ({ShowX(x[outside])}) is outside the "
                + $"range in which the model was fitted ({ShowX(least)} to {ShowX(most)}), and the intervals "
                + (
                    fit.IsSpline
                        ? "allow only roughly for further bends there."
                        : "do not allow for a wrong form there."
                );
    }

    private string? OnKnownX() =>
        scenario.X is null && _sample.Labels.LaterX is (TimePoint after, [_, ..] later) && after == _sample.Times[^1]
            ? $"{Quote(scenario.NameOf(_x))} is known for {ShowCount(later.Length, "more point")}, but is "
                + "forecast here. To use what is "
                + "known, give -FutureX "
                + $"{string.Join(", ", later.Take(MostValuesShown).Select(value => ShowX(value, 10)))}"
            : null;
}
