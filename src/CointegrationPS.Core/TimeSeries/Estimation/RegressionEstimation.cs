using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.TimeSeries.Estimation;

/// <summary>Turns a least-squares fit into the estimate that the user asked for.</summary>
internal static class RegressionEstimation
{
    public static RegressionResult Run(ModelFit fit, EstimatorSettings settings)
    {
        Require.Level(settings.Alpha);
        Sample sample = fit.Sample;
        double variance = Vectors.SumOfSquares(fit.Residuals) / (sample.Length - fit.ParameterCount);
        PolynomialEstimate? polynomial = EstimatePolynomial(fit, settings, variance);
        IFittedCurve curve = polynomial?.Curve ?? fit.Curve;
        if (!curve.Coefficients.All(double.IsFinite))
        {
            throw new CointegrationException(
                ErrorId.ValueOutOfRange,
                $"The coefficients overflow in the units of {Quote(sample.Labels.XName)}; rescale it."
            );
        }

        double[] residuals = fit.ResidualsOf(curve);
        double[]? errors = polynomial?.Curve.StandardErrors(polynomial.CovarianceFactor)
            ?? curve.UnitStandardErrors(sample.X)?.Select(error => error * Math.Sqrt(variance)).ToArray();
        (double? point, double? lower, double? upper) = polynomial is { Curve.Basis.Degree: 2 }
            ? polynomial.TurningPoint(-Normal.InvCDF(0, 1, settings.Alpha / 2))
            : default;
        (double least, double most) = Vectors.Range(sample.X);
        bool? inRange = point is null ? null : point >= least && point <= most;

        string?[] notes =
        [
            .. curve.Notes,
            fit.IsExact ? "The fit is exact: its residuals are rounding noise."
            : settings.Estimator == Estimator.LeastSquares
                ? "Least-squares standard errors do not hold when x "
                    + "is endogenous or the errors are serially correlated."
                    + (polynomial is null ? "" : " Use -Estimator FullyModified.")
            : null,
            point is not null && lower is null
                ? "The curvature is not significant, so the turning point has no bounded interval."
                : null,
            inRange == false
                ? $"The turning point ({Show(point!.Value)}) lies outside the "
                    + $"data ({Show(least)} to {Show(most)}), so it is an extrapolation."
                : null,
        ];
        return new RegressionResult(sample, curve)
        {
            Model = fit.Model.Name,
            Estimator = settings.Estimator.ToString(),
            Equation = fit.EquationOf(curve),
            ParameterNames = fit.Model.ParameterNames.ToArray().AsReadOnly(),
            StandardErrors = errors is not null && errors.All(double.IsFinite) ? errors.AsReadOnly() : null,
            ResidualSumOfSquares = Vectors.SumOfSquares(residuals),
            RSquared = 1 - (Vectors.SumOfSquares(residuals) / Vectors.SumOfSquares(Vectors.Centred(sample.Y))),
            Alpha = settings.Alpha,
            TurningPoint = point,
            TurningPointLower = lower,
            TurningPointUpper = upper,
            TurningPointInRange = inRange,
            LongRunBandwidth = polynomial?.Bandwidth,
            Lead = polynomial?.Lead,
            Lag = polynomial?.Lag,
            Fitted = Array.ConvertAll(sample.X, curve.ValueAt).AsReadOnly(),
            Residuals = residuals.AsReadOnly(),
            OwnNotes = [.. notes.OfType<string>()],
        };
    }

    private static PolynomialEstimate? EstimatePolynomial(ModelFit fit, EstimatorSettings settings, double variance)
    {
        PolynomialCurve? curve = fit.Curve as PolynomialCurve;
        if (settings.Estimator == Estimator.LeastSquares)
        {
            return curve is null
                ? null
                : new PolynomialEstimate(
                    curve,
                    PolynomialEstimate.Scale(curve.UnitCovarianceFactor(fit.Sample.X), variance)
                );
        }

        Require.NotBoth(curve is null, $"-Estimator {settings.Estimator}", "a model that is not a polynomial");
        fit.Sample.RequireUsable(fit.ParameterCount + 8, $"the {settings.Estimator} estimator");
        fit.Sample.RequireRandomX();
        Require.Between(
            "LongRunBandwidth",
            settings.LongRunBandwidth ?? 1,
            1,
            fit.Sample.Length - 1,
            ErrorId.InvalidBandwidth,
            $" for {fit.Sample.Length} points"
        );
        return settings.Estimator == Estimator.FullyModified
            ? CointegratingRegression.FullyModified(fit, curve!.Basis, settings.LongRunBandwidth)
            : CointegratingRegression.Dynamic(fit, curve!.Basis, settings);
    }
}
