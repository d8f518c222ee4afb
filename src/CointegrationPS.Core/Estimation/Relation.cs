using CointegrationPS.Data;
using CointegrationPS.Regression.Models;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Estimation;

/// <summary>
/// What a result hands to the next cmdlet: data, curve, terms and estimator. Null leaves the default.
/// </summary>
internal sealed record Relation(Sample Data)
{
    public ModelChoice? Curve { get; init; }

    /// <summary>For a cmdlet that compares curves.</summary>
    public IReadOnlyList<ModelChoice> Candidates
    {
        get => field ?? (Curve is null ? [] : [Curve]);
        init;
    }

    public TermChoice Terms { get; init; } = TermChoice.None;

    public EstimatorSettings? Estimator { get; init; }

    /// <summary>
    /// The next cmdlet reads it, unless it is asked about another model, level or seed. That of an earlier release has
    /// no draws, and is left behind.
    /// </summary>
    public RelationEvidence? Evidence
    {
        get => field is { Draws: > 0 } ? field : null;
        init;
    }

    /// <summary>Set if the result names no model. Curve is then only one to test.</summary>
    public Doubt? WithoutModel { get; init; }

    /// <summary>What every later result must say of where the data came from.</summary>
    public string[] Notes { get; init; } = [];

    internal sealed record Doubt(string Reason, string Advice);
}
