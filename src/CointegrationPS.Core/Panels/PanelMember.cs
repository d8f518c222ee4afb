using CointegrationPS.Foundation;

namespace CointegrationPS.Panels;

/// <summary>One series of a panel, under the model that the result reports.</summary>
[Stored]
public sealed record PanelMember
{
    internal PanelMember() { }

    public string Group { get; internal init; } = "";

    public int N { get; internal init; }

    /// <summary>At the series' mean x.</summary>
    public double Slope { get; internal init; }

    public double? Lower { get; internal init; }

    public double? Upper { get; internal init; }

    /// <summary>That of the series alone, allowing for the candidates.</summary>
    public double RelationPValue { get; internal init; }

    /// <summary>Allowing for the other series too.</summary>
    public double AdjustedRelationPValue { get; internal init; }

    public bool RelationShown { get; internal init; }

    /// <summary>A spline's course in one sentence; null for other curves.</summary>
    public string? Shape { get; internal init; }

    /// <summary>Null for a spline.</summary>
    public double? FormPValue { get; internal init; }

    public double? AdjustedFormPValue { get; internal init; }

    internal bool StandsOut(double alpha) => RelationShown && AdjustedRelationPValue <= alpha;

    public override string ToString() => $"{Group} (slope {Show(Slope)})";
}
