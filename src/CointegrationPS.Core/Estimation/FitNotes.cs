using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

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
        double[] places,
        Estimate estimate,
        TurningPoint[] turningPoints
    ) =>
        [
            .. fit.Curve.Notes,
            .. fit.IsExact ? ["The fit is exact: its residuals are rounding noise."] : Array.Empty<string>(),
            .. OnCosines(estimate.Cosines, fit.Sample.Length),
            .. estimate.IsDescription || fit.IsSpline ? [] : OnTurningPoints(fit, turningPoints),
            .. OnPlaces(fit.Sample, places),
        ];

    /// <summary>
    /// Where a textbook's estimator does not hold, or a curve lies so far from the points that it looks wrong.
    /// </summary>
    public static string[] OnEstimator(ModelFit fit, Estimator estimator, double rSquared)
    {
        const string Plain = "Leave -Estimator out for intervals that cover.";
        double best = 1 - (Vectors.SumOfSquares(fit.Residuals) / Vectors.SumOfSquares(Vectors.Centred(fit.Sample.Y)));
        return estimator switch
        {
            _ when fit.IsExact => [],
            Estimator.LeastSquares =>
            [
                "Least-squares standard errors do not hold when x is endogenous or the errors are serially "
                    + $"correlated. {Plain}",
            ],
            Estimator.LowFrequency => rSquared < best - FarBelowLeastSquares
                ?
                [
                    $"The low-frequency estimate of {fit.Model.Name} fits the levels badly (R-squared "
                        + $"{Show(rSquared, 2)}, "
                        + $"against {Show(best, 2)} by least squares). Where errors may be I(1), it follows the "
                        + "series' changes "
                        + "and lets their levels drift apart.",
                ]
                : [],
            _ when IsPersistent(fit) =>
            [
                $"The residuals are too persistent for these intervals, which are far too narrow. {Plain}",
            ],
            _ when fit.Sample.RandomRegressors.Length > 2 =>
            [
                $"With several controls these intervals are too narrow. {Plain}",
            ],
            _ when fit.Terms.Any(term => term.Kind is TermKind.Season or TermKind.Impulse) =>
            [
                $"The intervals of seasons and impulses are too wide when the errors are persistent. {Plain}",
            ],
            _ => [],
        };
    }

    private static bool IsPersistent(ModelFit fit)
    {
        int order = 1 + Math.Min(4, fit.Sample.Length / 10);
        double root = Autoregression.Fit(fit.Residuals, order, Work.SingleThreaded).Sum();
        return root > 0.5 && fit.Sample.Length * (1 - root) < FewReturns;
    }

    private static string[] OnPlaces(Sample sample, double[] places)
    {
        (double least, double most) = Vectors.Range(sample.X);
        return places.Any(x => x < least || x > most)
            ?
            [
                $"Some of -At lie outside the data ({sample.Labels.XName} from {Show(least)} to {Show(most)}), "
                    + "where the curve is an extrapolation."
                    + (
                        sample.Labels.XIsLogged && places.All(x => x > most + 1)
                            ? " For levels, give -OriginalUnits."
                            : ""
                    ),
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
