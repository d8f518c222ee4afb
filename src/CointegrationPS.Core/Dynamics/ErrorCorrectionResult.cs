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

    /// <summary>By the adaptive test, as version 1.1.0 gave it.</summary>
    [Stored]
    public double RelationPValue { get; internal init; }

    /// <summary>By the Combined test, as in an analysis; null in a result that version 1.1.0 saved.</summary>
    [Stored]
    public double? CombinedPValue { get; internal init; }

    public bool RelationShown => (CombinedPValue ?? RelationPValue) <= Alpha;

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

    private static double AdaptivePValue(ModelFit fit, long seed, double alpha, Work work)
    {
        const int FewestDraws = 399;
        DrawPlan plan = new((int)Math.Clamp(Math.Ceiling(2 / alpha) - 1, FewestDraws, RelationCheck.MostDraws), seed);
        return new ErrorCorrectionTest.Prepared(fit, work).Draw(plan, work).PValue;
    }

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
            RelationPValue = AdaptivePValue(fit, seed, estimator.Alpha, work),
            CombinedPValue = check.PValue,
            Lag = model.Lags,
            Seed = seed,
            OwnNotes = [.. fit.Curve.Notes, .. check.Notes, .. HalfLives.OnOvershooting(fit, work), .. onLags],
        };
    }
}
