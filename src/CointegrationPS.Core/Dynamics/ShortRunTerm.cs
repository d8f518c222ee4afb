using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics;

/// <summary>The coefficient of one series' earlier change, in the equation for a series' change.</summary>
[Stored]
public sealed record ShortRunTerm
{
    internal ShortRunTerm() { }

    /// <summary>The series whose change is explained.</summary>
    [Stored]
    public string Equation { get; internal init; } = "";

    [Stored]
    public string Series { get; internal init; } = "";

    [Stored]
    public int Lag { get; internal init; }

    [Stored]
    public double Estimate { get; internal init; }

    [Stored]
    public double StandardError { get; internal init; }

    [Stored]
    public double PValue { get; internal init; }

    public override string ToString() => $"{Equation} on {Series} at lag {Lag}: {Show(Estimate)}";
}
