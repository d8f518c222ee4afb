using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation;

/// <summary>
/// The estimate of a call that names no estimator: from the low frequencies where a steady relation is shown, by least
/// squares with standard errors in an ordinary regression, and else the least-squares curve as a mere description.
/// </summary>
internal static class PlainFit
{
    public static RegressionResult Of(ModelFit fit, RelationEvidence evidence, double alpha, double[]? at, Work work)
    {
        Omissions omissions = new();
        EstimatorSettings settings = new(Estimator.LowFrequency, alpha, At: at);
        RegressionResult result = (
            evidence.IsSteady && !fit.IsExact
                ? omissions.Try("The low-frequency estimate", () => RegressionEstimation.Run(fit, settings, work))
                : null
        )
            ?? RegressionEstimation.Report(
                fit,
                IsOrdinary(fit, evidence, work)
                    ? OrdinaryRegression.Of(fit, work)
                    : new(fit.Fitted, null) { IsDescription = true },
                settings with
                {
                    Estimator = Estimator.LeastSquares,
                }
            );
        return result with
        {
            Evidence = evidence,
            Settings = null,
            OwnNotes = [.. result.OwnNotes, .. omissions.Notes],
        };
    }

    /// <summary>A named estimator gives its own numbers, whatever the evidence.</summary>
    public static RegressionResult Or(
        EstimatorSettings? named,
        ModelFit fit,
        RelationEvidence evidence,
        double alpha,
        Work work
    ) =>
        named is null
            ? Of(fit, evidence, alpha, null, work)
            : RegressionEstimation.Run(fit, named, work) with
            {
                Evidence = evidence,
            };

    /// <summary>What the user must know of the series and their relation. An ordinary regression needs none.</summary>
    public static string[] Notes(ModelFit fit, RelationEvidence evidence, string consequence, Work work) =>
        IsOrdinary(fit, evidence, work)
            ? []
            : [.. RelationWords.Notes(evidence, fit.Sample, consequence), .. Diagnosis.Notes(fit, work)];

    /// <summary>Too short to ask about a relation, or without a walk in x or in the errors.</summary>
    public static bool IsOrdinary(ModelFit fit, RelationEvidence evidence, Work work)
    {
        static bool Returns(Diagnosis series) =>
            series.ReturnsQuickly || series.IsStationary(StationarityCheck.ForTies);
        return fit.IsExact
            || fit.Sample.Length < Resampling.Shortest
            || (
                !evidence.IsShown
                && (
                    evidence.Obstacle is Obstacle.FewValuesOfX or Obstacle.ExactX or Obstacle.Untested
                    || Returns(Diagnosis.Of(fit.Sample.X, fit, work))
                )
                && evidence.Obstacle is not (Obstacle.Outlier or Obstacle.RestsOnOnePoint or Obstacle.Searched)
                && Returns(Diagnosis.Of(fit.Residuals, fit, work))
            );
    }
}
