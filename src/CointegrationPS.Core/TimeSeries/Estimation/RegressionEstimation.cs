using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries.Estimation.Slow;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>Turns a least-squares fit into the estimate that the user asked for.</summary>
internal static class RegressionEstimation
{
    public static RegressionResult Run(ModelFit fit, EstimatorSettings settings, Work? work = null)
    {
        Require.Level(settings.Alpha);
        Sample sample = fit.Sample;
        Estimate estimate = settings.Estimator switch
        {
            Estimator.LeastSquares => ByLeastSquares(fit),
            Estimator.LowFrequency => LowFrequency.Of(fit, work ?? Work.SingleThreaded),
            _ => Modified(fit, settings),
        };
        double[] coefficients = estimate.Model.Coefficients;
        if (!coefficients.All(double.IsFinite))
        {
            throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                $"The coefficients overflow in the units of {Quote(sample.Labels.XName)}; rescale it."
            );
        }

        double[] residuals = estimate.Model.ResidualsOf(sample);
        double[]? errors = estimate.StandardErrors();
        CoefficientLaw? law = errors is null
            ? null
            : estimate.Law
                ?? new([
                    new(1, estimate.Model.Coordinates, estimate.CovarianceFactor!, sample.Length - fit.ParameterCount),
                ]);
        double[][] weights = estimate.Model.CoefficientWeights();
        TermEstimate[] terms =
        [
            .. fit.ParameterNames.Select(
                (name, j) =>
                    new TermEstimate(name, coefficients[j], errors?[j], law?.Margins(weights[j], settings.Alpha))
            ),
        ];
        TurningPoint[] turningPoints = TurningPointFinder.Find(
            estimate,
            sample,
            TurningQuantile(estimate, terms[fit.CurveParameterCount - 1], settings.Alpha)
        );
        return new RegressionResult(sample, estimate.Model)
        {
            Model = fit.Model.Name,
            Estimator = settings.Estimator.ToString(),
            ParameterNames = fit.ParameterNames.AsValues(),
            StandardErrors = errors?.AsValues(),
            Terms = terms.AsValues(),
            ResidualSumOfSquares = Vectors.SumOfSquares(residuals),
            RSquared = 1 - (Vectors.SumOfSquares(residuals) / Vectors.SumOfSquares(Vectors.Centred(sample.Y))),
            Alpha = settings.Alpha,
            TurningPoints = turningPoints.AsValues(),
            LongRunBandwidth = estimate.Bandwidth,
            Lead = estimate.Lead,
            Lag = estimate.Lag,
            Fitted = Enumerable
                .Range(0, sample.Length)
                .Select(row => estimate.Model.ValueAt(sample.Regressors, row))
                .AsValues(),
            Residuals = residuals.AsValues(),
            OwnNotes =
            [
                .. fit.Curve.Notes,
                .. OnEstimator(fit, settings),
                .. OnCosines(estimate.Cosines, sample.Length),
                .. OnTurningPoints(fit, turningPoints),
            ],
        };
    }

    /// <summary>
    /// A mixture has heavier tails than the normal, by as much as the interval of the highest power shows.
    /// </summary>
    private static double TurningQuantile(Estimate estimate, TermEstimate highest, double alpha) =>
        estimate.Law is not null && highest.StandardError > 0
            ? (highest.Upper - highest.Lower)!.Value / (2 * highest.StandardError.Value)
            : -Normal.InvCDF(0, 1, alpha / 2);

    private static string[] OnCosines(int? cosines, int length) =>
        cosines > length / 2
            ?
            [
                $"The slow movements of {length} points cannot carry so many terms, so faster ones were used too "
                    + $"({cosines} cosines). The intervals then lean more on the errors being of a simple kind.",
            ]
            : [];

    private static Estimate ByLeastSquares(ModelFit fit)
    {
        double variance = Vectors.SumOfSquares(fit.Residuals) / (fit.Sample.Length - fit.ParameterCount);
        LeastSquares design = fit.Design();
        return new Estimate(
            fit.Fitted,
            fit.Curve.IsIdentified && design.HasFullRank ? Estimate.Scale(design.InverseGramFactor(), variance) : null
        );
    }

    private static Estimate Modified(ModelFit fit, EstimatorSettings settings)
    {
        int n = fit.Sample.Length;
        Require.NotBoth(
            fit.Curve.Degree is null,
            $"-Estimator {settings.Estimator}",
            "a model that is not a polynomial"
        );
        fit.Sample.RequireUsable(fit.ParameterCount + 8, $"the {settings.Estimator} estimator");
        fit.Sample.RequireRandomX();
        LongRun.Validate(settings.LongRunBandwidth, n);
        return settings.Estimator switch
        {
            Estimator.FullyModified => CointegratingRegression.FullyModified(fit, settings.LongRunBandwidth),
            Estimator.Dynamic => CointegratingRegression.Dynamic(fit, settings),
            _ => CointegratingRegression.IntegratedModified(fit, settings.LongRunBandwidth),
        };
    }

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
        else if (settings.Estimator == Estimator.FullyModified && Endogeneity.RandomRegressors(fit.Sample).Length > 2)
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
