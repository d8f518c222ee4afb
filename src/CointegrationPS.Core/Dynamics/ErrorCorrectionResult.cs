using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Dynamics;

/// <summary>Which series return to a relation, and how fast.</summary>
[Stored]
public sealed record ErrorCorrectionResult : Result
{
    internal ErrorCorrectionResult(RegressionResult fit, HalfLives halfLives)
        : base(fit.Sample) => (Fit, HalfLives) = (fit, halfLives);

    public string Model => Fit.Model;

    public string Equation => Fit.Equation;

    public string Estimator => Fit.Estimator;

    /// <summary>y, x and each wandering control.</summary>
    [Stored]
    public IReadOnlyList<Adjustment> Adjustments { get; internal init; } = [];

    public string Conclusion =>
        RelationCheck.Shows(RelationPValue)
            ? AdjustmentRegression.WhoAdjusts(Adjustments)
            : "No long-run relation is shown, so no series can be said to adjust to one.";

    public double? HalfLife => HalfLives.Estimate;

    public double HalfLifeLower => HalfLives.Lower;

    public double? HalfLifeUpper => HalfLives.Upper;

    [Stored]
    public double RelationPValue { get; internal init; }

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

    internal static ErrorCorrectionResult Of(ModelFit fit, EstimatorSettings estimator, int? lag, long seed, Work work)
    {
        ErrorCorrectionModel model = new(fit, lag, forForecast: false, work);
        RegressionResult relation = RegressionEstimation.Run(fit, estimator, work);
        (double p, string[] notes) = RelationCheck.Of(
            fit,
            seed,
            "these speeds may be chance, and their p-values are too small.",
            work
        );
        return new ErrorCorrectionResult(relation, HalfLives.Of(fit, seed, estimator.Alpha, work))
        {
            Adjustments = AdjustmentRegression.Of(model, fit, relation.FittedModel, estimator.Alpha).AsValues(),
            RelationPValue = p,
            Lag = model.Lags,
            Seed = seed,
            OwnNotes = [.. fit.Curve.Notes, .. notes],
        };
    }
}
