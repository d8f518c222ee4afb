using CointegrationPS.Data;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Estimation;

/// <summary>Turns a least-squares fit into the estimate that the user asked for.</summary>
internal static class RegressionEstimation
{
    public static RegressionResult Run(ModelFit fit, EstimatorSettings settings, Work? work = null)
    {
        Require.Level(settings.Alpha);
        RegressionResult result = Report(fit, EstimateOf(fit, settings, work ?? Work.SingleThreaded), settings);
        return result with
        {
            OwnNotes = [.. FitNotes.OnEstimator(fit, settings.Estimator, result.RSquared), .. result.OwnNotes],
        };
    }

    public static RegressionResult Report(ModelFit fit, Estimate estimate, EstimatorSettings settings)
    {
        Sample sample = fit.Sample;
        fit = fit.IsSpline ? fit.With(estimate.Model) : fit;
        double[] coefficients = estimate.Model.Coefficients;
        if (!coefficients.All(double.IsFinite))
        {
            throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                $"The coefficients overflow in the units of {Quote(sample.Labels.XName)}; rescale it."
            );
        }

        double[] residuals = estimate.Model.ResidualsOf(sample);
        double[][] weights = estimate.Model.CoefficientWeights();
        CoefficientDistribution? law = weights.All(own => double.IsFinite(estimate.Law?.StandardError(own) ?? 0))
            ? estimate.Law
            : null;
        TermEstimate[] terms =
        [
            .. fit.ParameterNames.Select(
                (name, j) =>
                    law?.Term(name, coefficients[j], weights[j], settings.Alpha)
                    ?? new(name, coefficients[j], null, null)
            ),
        ];
        TurningPoint[] turningPoints = fit.IsSpline
            ? new CurveShape(sample, estimate.Model, law, settings.Alpha, settings.Estimator).TurningPoints
            : TurningPointFinder.Find(
                estimate,
                sample,
                TurningQuantile(estimate, terms[fit.CurveParameterCount - 1], settings.Alpha)
            );
        double[] places = settings.At ?? (fit.IsSpline ? CurveShape.UsualPlaces(sample) : []);
        return new(sample, estimate.Model)
        {
            IsDescription = estimate.IsDescription,
            Model = fit.Model.Name,
            Estimator = settings.Estimator.ToString(),
            ParameterNames = fit.ParameterNames.AsValues(),
            StandardErrors = law is null ? null : terms.Select(term => term.StandardError!.Value).AsValues(),
            Terms = terms.AsValues(),
            Law = law,
            ChosenTerms = fit.Model.Terms,
            Settings = settings with { At = null },
            Curve = places is []
                ? new ValueList<CurvePoint>([])
                : places.Select(new CurveAtMeans(sample, estimate.Model, law, settings.Alpha).At).AsValues(),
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
            OwnNotes = [.. FitNotes.Of(fit, settings.At ?? [], estimate, turningPoints)],
        };
    }

    /// <summary>The coefficients alone, for a bootstrap's draws.</summary>
    public static FittedModel ModelOf(ModelFit fit, EstimatorSettings settings, Work work) =>
        settings.Estimator == Estimator.LeastSquares ? fit.Fitted : EstimateOf(fit, settings, work).Model;

    private static Estimate EstimateOf(ModelFit fit, EstimatorSettings settings, Work work) =>
        settings.Estimator switch
        {
            Estimator.LeastSquares => OrdinaryRegression.OfIndependent(fit),
            Estimator.LowFrequency => LowFrequency.Of(fit, work),
            _ => Modified(fit, settings),
        };

    /// <summary>
    /// A mixture has heavier tails than the normal, by as much as the interval of the highest power shows.
    /// </summary>
    private static double TurningQuantile(Estimate estimate, TermEstimate highest, double alpha) =>
        estimate.Law?.Parts.Length > 1 && highest.StandardError > 0
            ? (highest.Upper - highest.Lower)!.Value / (2 * highest.StandardError.Value)
            : -Normal.InvCDF(0, 1, alpha / 2);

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
            Estimator.FullyModified => CointegratingRegression.FullyModified(
                fit,
                Endogeneity.Of(fit, settings.LongRunBandwidth)
            ),
            Estimator.Dynamic => CointegratingRegression.Dynamic(fit, settings),
            _ => CointegratingRegression.IntegratedModified(fit, settings.LongRunBandwidth),
        };
    }
}
