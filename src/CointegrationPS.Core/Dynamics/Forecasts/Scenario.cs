using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>How far to look ahead, and the paths that the user gives for x and for controls.</summary>
internal sealed record Scenario(int Horizon, double[]? X = null, Control[]? Controls = null)
{
    public const int DefaultHorizon = 8;
    private const int LongestHorizon = 1000;

    /// <summary>Whether the paths, and the forecast, are in the units that the data had before logarithms.</summary>
    public bool InOriginalUnits { get; init; }

    /// <summary>The longest path sets the horizon, unless that is given. A single value is held throughout.</summary>
    public static Scenario Of(int? horizon, double[]? x, Control[] controls)
    {
        int steps = horizon
            ?? controls.Select(control => (int?)control.Values.Length).Append(x?.Length).Max()
            ?? DefaultHorizon;
        Require.Between(nameof(Horizon), steps, 1, LongestHorizon);
        double[] Held(double[] path) => path is [double only] ? [.. Enumerable.Repeat(only, steps)] : path;
        return new(
            steps,
            x is null ? null : Held(x),
            Array.ConvertAll(controls, control => control with { Values = Held(control.Values) })
        );
    }

    public void Validate()
    {
        foreach (
            (string name, double[] values) in (Controls ?? []).Prepend(
                new Control("-FutureX", X ?? new double[Horizon])
            )
        )
        {
            Array.ForEach(values, value =>
                Require.That(Math.Abs(value) <= Sample.LargestMagnitude, name, value, "a finite number")
            );
            if (values.Length != Horizon)
            {
                throw new CointegrationException(
                    ErrorId.UnequalLengths,
                    $"{Quote(name)} has {ShowCount(values.Length, "value")}, and the horizon "
                        + $"{ShowCount(Horizon, "step")}; give one for each step, or one for all."
                );
            }
        }
    }

    /// <summary>
    /// For x and then each control, its given path or null. A dummy keeps its last value, and a time index goes on.
    /// </summary>
    public double[]?[] PathsFor(Sample sample)
    {
        if (Controls?.FirstOrDefault(given => !sample.Controls.Any(control => Same(control, given))) is Control stray)
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                $"-FutureControl names {Quote(stray.Name)}, but "
                    + (
                        sample.Controls.Length == 0
                            ? "there are no controls."
                            : "the controls are: "
                                + $"{ShowList(sample.Controls.Select(control => Quote(NameOf(control))))}."
                    )
            );
        }

        RequireKnownUnits(sample);
        double[]? GivenOrContinued(Control control) =>
            AsFitted(control, PathOf(control)) ?? (control.IsDeterministic ? Continued(control.Values) : null);
        return [AsFitted(sample.Columns()[0], X), .. sample.Controls.Select(GivenOrContinued)];
    }

    /// <summary>Null unless the user gave one.</summary>
    public double[]? PathOf(Control control) => Controls?.FirstOrDefault(given => Same(control, given))?.Values;

    /// <summary>The columns that have a given path, each with it as it was given.</summary>
    public IEnumerable<(Control Column, double[] Path)> Given(Sample sample) =>
        sample
            .Controls.Select(control => (Column: control, Path: PathOf(control)))
            .Prepend((Column: sample.Columns()[0], Path: X))
            .Where(entry => entry.Path is not null)
            .Select(entry => (entry.Column, entry.Path!));

    /// <summary>The given paths in a few words; null if there are none.</summary>
    public string? InWords(Sample sample)
    {
        string Words((Control Column, double[] Path) given) =>
            $"{NameOf(given.Column)} "
            + (
                given.Path.AsSpan().ContainsAnyExcept(given.Path[0])
                    ? $"from {Show(given.Path[0])} to {Show(given.Path[^1])}"
                    : $"at {Show(given.Path[0])}"
            );
        return Given(sample).Any() ? ShowList(Given(sample).Select(Words)) : null;
    }

    public string NameOf(Control column) => InOriginalUnits ? column.OriginalName : column.Name;

    /// <summary>A fitted value in the units that the user works in.</summary>
    public double Shown(Control column, double value) => InOriginalUnits ? column.InOriginalUnits(value) : value;

    public double[]? AsFitted(Control column, double[]? path) =>
        path is not null && InOriginalUnits ? column.FromOriginalUnits(path, "The scenario") : path;

    private void RequireKnownUnits(Sample sample)
    {
        if (InOriginalUnits)
        {
            Control.RequireSomeLogarithm(sample.Columns());
        }

        foreach ((Control column, double[] path) in Given(sample))
        {
            new ScenarioLeap(this, column, path[0]).RefuseLevelAsLogarithm();
        }
    }

    private bool Same(Control control, Control given) =>
        NameOf(control).Equals(given.Name, StringComparison.OrdinalIgnoreCase);

    /// <summary>Beyond the data a time index goes on counting, and a dummy keeps its last value.</summary>
    private double[] Continued(double[] observed)
    {
        double step = DataChecks.HasEqualSteps(observed) ? Vectors.Differences(observed).MinBy(Math.Abs) : 0;
        return [.. Enumerable.Range(1, Horizon).Select(ahead => observed[^1] + (ahead * step))];
    }
}
