using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Estimation;

/// <summary>The reasons to distrust a fit, in words.</summary>
internal static class FitNotes
{
    /// <summary>
    /// N (1 - root) counts how often the residuals forget their past. At this count FM-OLS covers about 0.90.
    /// </summary>
    private const double FewReturns = 150;

    /// <summary>In R-squared.</summary>
    private const double FarBelowLeastSquares = 0.25;

    public static IEnumerable<string> Of(
        ModelFit fit,
        EstimatorSettings settings,
        int? cosines,
        TurningPoint[] turningPoints
    ) =>
        [
            .. fit.Curve.Notes,
            .. OnEstimator(fit, settings),
            .. OnPersistence(fit, settings.Estimator),
            .. OnCosines(cosines, fit.Sample.Length),
            .. OnTurningPoints(fit, turningPoints),
            .. OnPlaces(fit.Sample, settings.At ?? []),
        ];

    /// <summary>Where a curve lies far from the points, a reader would take it for a mistake.</summary>
    public static string[] OnPoorFit(ModelFit fit, RegressionResult estimate)
    {
        double rSquared = estimate.RSquared;
        double best = 1 - (Vectors.SumOfSquares(fit.Residuals) / Vectors.SumOfSquares(Vectors.Centred(fit.Sample.Y)));
        return estimate.Estimator == nameof(Estimator.LowFrequency) && rSquared < best - FarBelowLeastSquares
            ?
            [
                $"The low-frequency estimate of {fit.Model.Name} fits the levels badly (R-squared "
                    + $"{Show(rSquared, 2)}, against "
                    + $"{Show(best, 2)} by least squares). Where errors may be I(1), it follows the series' changes "
                    + "and lets their levels drift apart.",
            ]
            : [];
    }

    private static string[] OnPersistence(ModelFit fit, Estimator estimator)
    {
        if (estimator is Estimator.LeastSquares or Estimator.LowFrequency || fit.IsExact)
        {
            return [];
        }

        int lags = Math.Min(4, fit.Sample.Length / 10);
        double root = new RootRegression(fit.Residuals, lags, Work.SingleThreaded).Root;
        return root > 0.5 && fit.Sample.Length * (1 - root) < FewReturns
            ?
            [
                $"The residuals are too persistent (autoregressive sum {Show(root, 2)} in {fit.Sample.Length} "
                    + "points) for these "
                    + "intervals, which are then far too narrow. Use -Estimator LowFrequency.",
            ]
            : [];
    }

    private static string[] OnPlaces(Sample sample, double[] places)
    {
        (double least, double most) = Vectors.Range(sample.X);
        return places.Any(x => x < least || x > most)
            ?
            [
                $"Some of -At lie outside the data ({sample.Labels.XName} from {Show(least)} to {Show(most)}), "
                    + "where the curve is an extrapolation.",
            ]
            : [];
    }

    private static string[] OnCosines(int? cosines, int length) =>
        cosines > length / 2
            ?
            [
                $"The low frequencies of {length} points cannot carry so many terms, so higher ones were used too "
                    + $"({cosines} cosines). The intervals then lean more on the errors being of a simple kind.",
            ]
            : [];

    private static IEnumerable<string> OnEstimator(ModelFit fit, EstimatorSettings settings)
    {
        if (fit.IsExact)
        {
            yield return "The fit is exact: its residuals are rounding noise.";
        }
        else if (settings.Estimator == Estimator.LeastSquares)
        {
            yield return "Least-squares standard errors do not hold when x "
                + "is endogenous or the errors are serially correlated."
                + (
                    fit.Sample.Length < fit.ParameterCount + 16 || DataChecks.HasEqualSteps(fit.Sample.X)
                        ? ""
                        : " Use -Estimator LowFrequency."
                );
        }
        else if (settings.Estimator == Estimator.FullyModified && fit.Sample.RandomRegressors.Length > 2)
        {
            yield return "With several controls, fully modified intervals tend to be too narrow. "
                + "Get-RegressionFit -Estimator LowFrequency gives safer ones.";
        }

        if (
            settings.Estimator is not (Estimator.LeastSquares or Estimator.LowFrequency)
            && fit.Terms.Any(term => term.Kind is TermKind.Season or TermKind.Impulse)
        )
        {
            yield return "The intervals of seasons and impulses use the long-run variance, "
                + "which is too wide for them when the errors are persistent.";
        }
    }

    private static IEnumerable<string> OnTurningPoints(ModelFit fit, TurningPoint[] points)
    {
        (double least, double most) = Vectors.Range(fit.Sample.X);
        foreach (TurningPoint point in points)
        {
            if (point.Lower is null)
            {
                yield return "The curvature is not significant, so the turning point has no bounded interval.";
            }

            if (!point.InRange)
            {
                yield return $"The turning point ({Show(point.X)}) lies outside the data ({Show(least)} to "
                    + $"{Show(most)}), so it is an extrapolation.";
            }

            if (fit.Terms.Any(term => term.Kind == TermKind.SlopeBreak))
            {
                yield return "Turning points are those of the curve before the first break.";
            }
        }
    }
}
