using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>The kernel smooth at one x, with a pointwise confidence band.</summary>
[Stored]
public sealed class KernelPoint
{
    internal KernelPoint(KernelCurve curve, double x, double fit, double? halfWidth) =>
        (Curve, X, Fit, Lower, Upper) = (curve, x, fit, fit - halfWidth, fit + halfWidth);

    public string? Group => Curve.Sample.Labels.Group;

    public double X { get; private init; }

    public double Fit { get; private init; }

    /// <summary>
    /// Null when the smooth passes through every point, which leaves no residuals to measure the noise with.
    /// </summary>
    public double? Lower { get; private init; }

    public double? Upper { get; private init; }

    public double Bandwidth => Curve.Bandwidth;

    public string Smoother => Curve.Smoother.ToString();

    public double Alpha => Curve.Alpha;

    public NoteCollection Notes => Curve.Notes;

    internal KernelCurve Curve { get; private init; }

    /// <summary>With a band that takes in another.</summary>
    internal KernelPoint Spanning(double lower, double upper) =>
        new(Curve, X, Fit, null) { Lower = Math.Min(Lower ?? Fit, lower), Upper = Math.Max(Upper ?? Fit, upper) };
}
