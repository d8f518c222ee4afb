using CointegrationPS.Foundation;

namespace CointegrationPS.Dynamics;

/// <summary>The coefficient of one series' earlier change, in the equation for a series' change.</summary>
[Stored]
public sealed record ShortRunTerm
{
    internal ShortRunTerm() { }

    /// <summary>The series whose change is explained.</summary>
    public string Equation { get; internal init; } = "";

    public string Series { get; internal init; } = "";

    public int Lag { get; internal init; }

    public double Estimate { get; internal init; }

    public double StandardError { get; internal init; }

    public double PValue { get; internal init; }

    public override string ToString() => $"{Equation} on {Series} at lag {Lag}: {Show(Estimate)}";
}
