using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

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
    [Stored]
    public IReadOnlyList<Adjustment> Adjustments { get; internal init; } = [];

    /// <summary>By equation, series and lag; empty without lags, and in a result that version 1.1.0 saved.</summary>
    [Stored]
    public IReadOnlyList<ShortRunTerm> ShortRun { get; internal init; } = [];

    /// <summary>For each series and each other's equation; empty where ShortRun is.</summary>
    [Stored]
    public IReadOnlyList<CausalityTest> Causality { get; internal init; } = [];

    public string Conclusion =>
        !RelationShown ? "No long-run relation is shown, so no series can be said to adjust to one."
        : Adjustments.Any(row => row.Adjusts) || IsIntegratedY(Sample, Work.SingleThreaded)
            ? AdjustmentRegression.WhoAdjusts(Adjustments)
        : $"{Sample.Labels.YName} is stationary by itself, so no series can be said to adjust to a relation.";

    public double? HalfLife => HalfLives.Estimate;

    public double HalfLifeLower => HalfLives.Lower;

    public double? HalfLifeUpper => HalfLives.Upper;

    [Stored]
    public double RelationPValue { get; internal init; }

    [Stored]
    public bool RelationShown { get; internal init; }

    [Stored]
    public int Lag { get; internal init; }

    public double Alpha => Fit.Alpha;

    [Stored]
    public long Seed { get; internal init; }

    /// <summary>The relation from which the deviations are measured.</summary>
    [Stored]
    public RegressionResult Fit { get; private init; }

    [Stored]
    internal HalfLives HalfLives { get; private init; }

    internal override string Summary => Conclusion;

    Relation IHasRelation.ToRelation() => ((IHasRelation)Fit).ToRelation();

    private static bool IsIntegratedY(Sample sample, Work work) =>
        new Diagnosis(sample.Y, sample.Positions, work).Kind
            is not (SeriesKind.Stationary or SeriesKind.TrendStationary);

    internal static ErrorCorrectionResult Of(ModelFit fit, EstimatorSettings estimator, int? lag, long seed, Work work)
    {
        ErrorCorrectionModel model = new(fit, lag, forForecast: false, work);
        RegressionResult relation = RegressionEstimation.Run(fit, estimator, work);
        RelationCheck check = RelationCheck.Of(
            fit,
            seed,
            estimator.Alpha,
            "these speeds may be chance, and their p-values are too small.",
            work
        );
        bool isSpurious = check.Role is Role.YIsStationary or Role.MereTrend && !IsIntegratedY(fit.Sample, work);
        Adjustment[] speeds = AdjustmentRegression.Of(model, fit, relation.FittedModel, estimator.Alpha);
        ShortRunDynamics? lags =
            model.ShortRun.Length <= ShortRunDynamics.MostLaggedChanges ? new(model, fit, relation.FittedModel) : null;
        string[] onLags = lags is null
            ?
            [
                "ShortRun and Causality are empty, since the model has over "
                    + $"{ShortRunDynamics.MostLaggedChanges} lagged changes. Lower -Lag.",
            ]
            : [];
        return new ErrorCorrectionResult(relation, HalfLives.Of(fit, seed, estimator.Alpha, work))
        {
            ShortRun = (lags?.Coefficients() ?? []).AsValues(),
            Causality = (lags?.Causality(estimator.Alpha) ?? []).AsValues(),
            Adjustments = speeds.Select(row => row with { Adjusts = row.Adjusts && !isSpurious }).AsValues(),
            RelationPValue = check.PValue,
            RelationShown = check.PValue <= estimator.Alpha,
            Lag = model.Lags,
            Seed = seed,
            OwnNotes = [.. fit.Curve.Notes, .. check.Notes, .. HalfLives.OnOvershooting(fit, work), .. onLags],
        };
    }
}
