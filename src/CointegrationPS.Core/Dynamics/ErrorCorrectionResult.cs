using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Dynamics;

/// <summary>Which series return to a relation, and how fast.</summary>
[Stored]
public sealed record ErrorCorrectionResult : Result, IHasRelation
{
    internal ErrorCorrectionResult(RegressionResult fit, HalfLives halfLives)
        : base(fit.Sample) => (Fit, HalfLives) = (fit, halfLives);

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    public string Estimator => Fit.Estimator;

    /// <summary>y, x and each wandering control.</summary>
    public IReadOnlyList<Adjustment> Adjustments { get; internal init; } = [];

    /// <summary>By equation, series and lag; empty without lags, and in a result that version 1.1.0 saved.</summary>
    public IReadOnlyList<ShortRunTerm> ShortRun { get; internal init; } = [];

    /// <summary>For each series and each other's equation; empty where ShortRun is.</summary>
    public IReadOnlyList<CausalityTest> Causality { get; internal init; } = [];

    public string Conclusion =>
        IsSteady ? Adjustment.WhoAdjusts(Adjustments)
        : RelationShown ? "The relation changed, so no series can be said to adjust to it throughout."
        : $"{RelationWords.NotShown}, so no series can be said to adjust to one.";

    public double? HalfLife => HalfLives.Estimate;

    public double HalfLifeLower => HalfLives.Lower;

    public double? HalfLifeUpper => HalfLives.Upper;

    public double RelationPValue => Fit.RelationPValue ?? 1;

    public bool RelationShown => Fit.RelationShown is true;

    public int Lag { get; internal init; }

    public double Alpha => Fit.Alpha;

    public long Seed => Fit.Evidence!.Seed;

    /// <summary>The relation from which the deviations are measured.</summary>
    public RegressionResult Fit { get; private init; }

    internal HalfLives HalfLives { get; private init; }

    internal bool IsSteady => Fit.Evidence is { IsSteady: true };

    internal override string Summary => Conclusion;

    Relation IHasRelation.ToRelation() => ((IHasRelation)Fit).ToRelation();

    internal static ErrorCorrectionResult Of(ModelFit fit, RegressionResult relation, int? lag, Work work)
    {
        ErrorCorrectionRegression model = new(fit, relation.FittedModel, lag, work);
        RelationEvidence evidence = relation.Evidence!;
        HalfLives lives = HalfLives.Of(fit, relation.Alpha, work);
        Adjustment[] speeds = model.Speeds(relation.Alpha);
        string[] onLags = model.Obstacle(fit.Sample) is string obstacle ? [obstacle] : [];
        return new ErrorCorrectionResult(relation, evidence.IsSteady ? lives : new(null, lives.Lower, null))
        {
            ShortRun = (onLags is [] ? model.Coefficients() : []).AsValues(),
            Causality = (onLags is [] ? model.Causality(relation.Alpha) : []).AsValues(),
            Adjustments = speeds.Select(row => row with { Adjusts = row.Adjusts && evidence.IsSteady }).AsValues(),
            Lag = model.Lags,
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. RelationWords.Notes(
                    evidence,
                    fit.Sample,
                    "So there is no half-life, and no series is said to adjust."
                ),
                .. Diagnosis.Notes(fit, work),
                .. HalfLives.OnOvershooting(fit, work),
                .. onLags,
            ],
        };
    }
}
