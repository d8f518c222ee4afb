using CointegrationPS.Data;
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

    /// <summary>With ShapeUpper, the band if the curve's mean level is taken as known.</summary>
    public double? ShapeLower { get; internal init; }

    public double? ShapeUpper { get; internal init; }

    public double Slope { get; internal init; }

    public double? SlopeLower { get; internal init; }

    public double? SlopeUpper { get; internal init; }

    public override string ToString() => $"{Show(X, 6)}: {Show(Fit, 6)}, slope {Show(Slope, 6)}";

    /// <summary>The slope stays as it was fitted, which between two logarithms is the elasticity.</summary>
    internal CurvePoint InOriginalUnits(Control y, double x)
    {
        double? Level(double? value) => value is double known ? y.InOriginalUnits(known) : null;
        return this with
        {
            X = x,
            Fit = y.InOriginalUnits(Fit),
            Lower = Level(Lower),
            Upper = Level(Upper),
            ShapeLower = Level(ShapeLower),
            ShapeUpper = Level(ShapeUpper),
        };
    }
}
