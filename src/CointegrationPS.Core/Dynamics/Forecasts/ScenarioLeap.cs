using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Dynamics.Forecasts;

/// <summary>A path that starts far from the last value is mostly in other units than the user thinks.</summary>
internal sealed class ScenarioLeap(Scenario scenario, Control column, double first)
{
    /// <summary>In standard deviations of the series' changes.</summary>
    private const double Far = 6;

    private static readonly double[] Factors = [100, 0.01, 1000, 0.001, 1e6, 1e-6];

    private readonly double _reach =
        Far * Math.Sqrt(Vectors.SumOfSquares(Vectors.Differences(column.Values)) / (column.Values.Length - 1));

    /// <summary>Null unless it leaps.</summary>
    public string? Note =>
        column.IsDeterministic || IsNear(first)
            ? null
            : $"The scenario starts {scenario.NameOf(column)} at {Show(first)}, far from its last value, "
                + $"{Show(Last)}. {Cause}";

    private double Last => scenario.Shown(column, column.Values[^1]);

    private bool IsInLogs => column.IsLogged && !scenario.InOriginalUnits;

    private string Cause =>
        column.IsLogged && !IsInLogs && IsNear(Math.Exp(first))
            ? "It looks like a logarithm, but with -OriginalUnits it must be the value itself."
        : !IsInLogs
        && Array.Find(Factors, factor => IsNear(first * factor) && Math.Abs(Math.Log(first * factor / Last)) < 1)
            is > 0
                and double times
            ? "It looks like other units, such as per cent for a fraction: the data are about "
                + $"{Show(times)} times as large."
        : Math.Abs(first) < Math.Abs(Last) / 2 && IsNear(Last + first)
            ? "It looks like a change, but a scenario gives levels."
        : "If that is meant, the whole move comes in the first step, and is larger than the data give evidence on.";

    /// <summary>A value that is far off as a logarithm, and much nearer as a level, is no shock but a slip.</summary>
    public void RefuseLevelAsLogarithm()
    {
        if (
            IsInLogs
            && !IsNear(first)
            && (IsNear(Math.Log(first)) || 2 * Math.Abs(Math.Log(first) - Last) < first - Last)
        )
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"The scenario starts {column.Name} at {Show(first)}, and its last value is {Show(Last)}. "
                    + $"To give {column.OriginalName} itself, add -OriginalUnits."
            );
        }
    }

    private bool IsNear(double given) =>
        Math.Abs((column.IsLogged && !IsInLogs ? Math.Log(given) : given) - column.Values[^1]) <= _reach;
}
