using CointegrationPS.Foundation;

namespace CointegrationPS.Estimation;

/// <summary>A peak or trough of a fitted polynomial, on the scale of x as it was fitted.</summary>
[Stored]
public sealed record TurningPoint
{
    internal TurningPoint() { }

    /// <summary>Peak or Trough.</summary>
    [Stored]
    public string Kind { get; internal init; } = "";

    [Stored]
    public double X { get; internal init; }

    /// <summary>Both ends are null if the interval is unbounded.</summary>
    [Stored]
    public double? Lower { get; internal init; }

    [Stored]
    public double? Upper { get; internal init; }

    [Stored]
    public bool InRange { get; internal init; }

    /// <summary>X in the units that it had before -LogX.</summary>
    [Stored]
    public double? Level { get; internal init; }

    public override string ToString() => $"{Kind} at {Show(X, 6)}";
}
