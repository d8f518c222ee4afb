namespace CointegrationPS.Regression.Smoothing;

/// <summary>The full sample's bandwidth and where it came from. A null rule means that the user fixed it.</summary>
internal sealed record Bandwidth(double Value, BandwidthRule? Rule, double? Exponent, IReadOnlyList<string> Notes)
{
    public string RuleName => Rule?.ToString() ?? "Fixed";

    public double ForBlock(double length) => Rule == BandwidthRule.Power ? Math.Pow(length, -Exponent!.Value) : Value;
}
