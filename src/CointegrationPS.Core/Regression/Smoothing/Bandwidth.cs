using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>The full sample's bandwidth and where it came from. A null rule means that the user fixed it.</summary>
internal sealed record Bandwidth(double Value, BandwidthRule? Rule, double? Exponent, IReadOnlyList<string> Notes)
{
    public string RuleName => Rule?.ToString() ?? "Fixed";

    public static double ByPower(double length, double exponent) => Math.Pow(length, -exponent);

    public static double BySpread(ReadOnlySpan<double> x, double exponent) =>
        Vectors.StandardDeviation(x) * ByPower(x.Length, exponent);

    public double ForBlock(double length) => Rule == BandwidthRule.Power ? ByPower(length, Exponent!.Value) : Value;
}
