using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics;

/// <summary>
/// Granger's test that one series' earlier changes do not help to predict another's, given the deviation.
/// </summary>
[Stored]
public sealed record CausalityTest
{
    internal CausalityTest() { }

    [Stored]
    public string Cause { get; internal init; } = "";

    [Stored]
    public string Effect { get; internal init; } = "";

    /// <summary>A score statistic that allows for changing variance; chi-squared without causality.</summary>
    [Stored]
    public double Statistic { get; internal init; }

    [Stored]
    public int DegreesOfFreedom { get; internal init; }

    [Stored]
    public double PValue { get; internal init; }

    [Stored]
    public bool Reject { get; internal init; }

    public override string ToString() => $"{Cause} to {Effect}: p = {Show(PValue)}";
}
