using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics;

/// <summary>How one series' next step responds to a deviation of y from the relation.</summary>
[Stored]
public sealed record Adjustment
{
    internal Adjustment() { }

    public string Series { get; internal init; } = "";

    /// <summary>In the series' own units for each unit of y. For y itself, a negative speed is a return.</summary>
    public double Speed { get; internal init; }

    public double StandardError { get; internal init; }

    public double Lower { get; internal init; }

    public double Upper { get; internal init; }

    public double PValue { get; internal init; }

    /// <summary>The speed while y is above the relation.</summary>
    public double SpeedAbove { get; internal init; }

    public double SpeedBelow { get; internal init; }

    public double AsymmetryPValue { get; internal init; }

    /// <summary>Whether the speed is significant, and closes the gap.</summary>
    public bool Adjusts { get; internal init; }

    public override string ToString() => $"{Series}: {Show(Speed)}";

    /// <summary>
    /// A series that is not shown to adjust may still do so, so the sentence never says that it does not.
    /// </summary>
    internal static string WhoAdjusts(IReadOnlyList<Adjustment> adjustments) =>
        adjustments.Where(row => row.Adjusts).Select(row => row.Series).ToArray() switch
        {
            [] => "Which series closes a gap is not clear: no single one is shown to adjust.",
            [string only] => $"When a gap opens, it is {only} that is shown to adjust.",
            [.. string[] others, string last] => $"When a gap opens, {ShowList(others)} and {last} adjust.",
        };
}
