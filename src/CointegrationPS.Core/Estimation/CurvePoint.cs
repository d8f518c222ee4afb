using CointegrationPS.Foundation;

namespace CointegrationPS.Estimation;

/// <summary>The fitted curve and its slope at one x, with the model's other terms at their means.</summary>
[Stored]
public sealed record CurvePoint
{
    internal CurvePoint() { }

    [Stored]
    public double X { get; internal init; }

    [Stored]
    public double Fit { get; internal init; }

    [Stored]
    public double? Lower { get; internal init; }

    [Stored]
    public double? Upper { get; internal init; }

    [Stored]
    public double Slope { get; internal init; }

    [Stored]
    public double? SlopeLower { get; internal init; }

    [Stored]
    public double? SlopeUpper { get; internal init; }

    public override string ToString() => $"{Show(X, 6)}: {Show(Fit, 6)}, slope {Show(Slope, 6)}";
}
