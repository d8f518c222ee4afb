using CointegrationPS.Estimation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Panels;

/// <summary>One candidate form across a panel.</summary>
[Stored]
public sealed record PanelModel
{
    internal PanelModel() { }

    public string Model { get; internal init; } = "";

    /// <summary>Of no relation in any series, allowing for the other candidates.</summary>
    public double RelationPValue { get; internal init; }

    /// <summary>Of this form in every series; null for a spline.</summary>
    public double? FormPValue { get; internal init; }

    public bool FormRejected { get; internal init; }

    public IReadOnlyList<TermEstimate> MeanGroup { get; internal init; } = [];

    /// <summary>Empty if the series share x, or cannot carry the panel's means.</summary>
    public IReadOnlyList<TermEstimate> CommonEffects { get; internal init; } = [];

    public TurningPoint? MeanGroupTurningPoint { get; internal init; }

    public TurningPoint? CommonEffectsTurningPoint { get; internal init; }

    public override string ToString() =>
        $"{Model} ({(FormPValue is double p ? $"form p = {Show(p)}, " : "")}relation p = {Show(RelationPValue)})";
}
