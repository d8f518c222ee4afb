using CointegrationPS.Foundation;

namespace CointegrationPS.Estimation;

/// <summary>The fitted curve and its slope at one x, with the model's other terms at their means.</summary>
[Stored]
public sealed record CurvePoint
{
    internal CurvePoint() { }

    public double X { get; internal init; }

    public double Fit { get; internal init; }

    public double? Lower { get; internal init; }

    public double? Upper { get; internal init; }

    public double Slope { get; internal init; }

    public double? SlopeLower { get; internal init; }

    public double? SlopeUpper { get; internal init; }

    public override string ToString() => $"{Show(X, 6)}: {Show(Fit, 6)}, slope {Show(Slope, 6)}";
}
