using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Estimation;

/// <summary>A peak or trough of a fitted curve, on the scale of x as it was fitted.</summary>
[Stored]
public sealed record TurningPoint
{
    internal TurningPoint() { }

    /// <summary>Peak or Trough.</summary>
    public string Kind { get; internal init; } = "";

    public double X { get; internal init; }

    /// <summary>Both ends are null if the interval is unbounded.</summary>
    public double? Lower { get; internal init; }

    public double? Upper { get; internal init; }

    public bool InRange { get; internal init; }

    /// <summary>X in the units that it had before -LogX.</summary>
    public double? Level { get; internal init; }

    public override string ToString() => $"{Kind} at {Show(X, 6)}";

    internal static TurningPoint At(double x, bool isPeak, Sample sample) =>
        new()
        {
            Kind = isPeak ? "Peak" : "Trough",
            X = x,
            InRange = Vectors.Range(sample.X) is (double least, double most) && x >= least && x <= most,
            Level = sample.Labels.XIsLogged && x < 700 ? Math.Exp(x) : null,
        };
}
