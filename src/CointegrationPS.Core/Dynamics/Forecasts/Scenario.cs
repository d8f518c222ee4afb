using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>How far to look ahead, and the paths that the user gives for x and for controls.</summary>
internal sealed record Scenario(int Horizon, double[]? X = null, Control[]? Controls = null)
{
    public const int DefaultHorizon = 8;
    private const int LongestHorizon = 1000;

    public void Validate()
    {
        Require.Between(nameof(Horizon), Horizon, 1, LongestHorizon);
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
                        + $"{ShowCount(Horizon, "step")}; they must agree."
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
                            : $"the controls are: {ShowList(sample.Controls.Select(control => Quote(control.Name)))}."
                    )
            );
        }

        double[]? GivenOrContinued(Control control) =>
            PathOf(control)
            ?? (
                control.IsDeterministic
                    ? RegressorSampler.Continued(control.Values, sample.Length + Horizon)[sample.Length..]
                    : null
            );
        return [X, .. sample.Controls.Select(GivenOrContinued)];
    }

    /// <summary>Null unless the user gave one.</summary>
    public double[]? PathOf(Control control) => Controls?.FirstOrDefault(given => Same(control, given))?.Values;

    private static bool Same(Control a, Control b) => a.Name.Equals(b.Name, StringComparison.OrdinalIgnoreCase);
}
