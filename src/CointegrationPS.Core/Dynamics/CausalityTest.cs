using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics;

/// <summary>
/// Granger's test that one series' earlier changes do not help to predict another's, given the deviation.
/// </summary>
[Stored]
public sealed record CausalityTest
{
    internal CausalityTest() { }

    public string Cause { get; internal init; } = "";

    public string Effect { get; internal init; } = "";

    /// <summary>A score statistic that allows for changing variance; chi-squared without causality.</summary>
    public double Statistic { get; internal init; }

    public int DegreesOfFreedom { get; internal init; }

    public double PValue { get; internal init; }

    public bool Reject { get; internal init; }

    public override string ToString() => $"{Cause} to {Effect}: p = {Show(PValue)}";
}
