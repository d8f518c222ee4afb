using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>
/// The estimator from the slow movements. A formula takes one step from least squares along its gradient.
/// </summary>
internal static class LowFrequency
{
    public static Estimate Of(ModelFit fit, Work work)
    {
        fit.Sample.RequireUsable(
            Math.Max(16, fit.ParameterCount + fit.Sample.RandomRegressors.Length + 8),
            "the LowFrequency estimator of this model"
        );
        fit.Sample.RequireRandomX();
        if (fit.IsSpline)
        {
            return SplineRegression.Of(fit, work);
        }

        LowFrequencyRegression slow = new(fit, work);
        CoefficientDistribution law = slow.Run().Moved(fit.Fitted.Coordinates);
        double[] mean = law.Mean();
        FittedModel model = fit.WithCoordinates(mean);
        if (fit.Curve.Degree is null && !IsNearItsTangent(fit, model.Curve, mean))
        {
            throw new CointegrationException(
                ErrorId.SingularFit,
                $"The low frequencies say too little about the parameters of {Quote(fit.Model.Name)}: "
                    + "one step from least squares leaves the formula's domain, or the data. Try a simpler formula."
            );
        }

        return new Estimate(model, law) { Cosines = slow.Cosines.Waves.Count - 1 };
    }

    /// <summary>
    /// The step is one of the linear approximation, and means nothing where the curve parts from that.
    /// </summary>
    private static bool IsNearItsTangent(ModelFit fit, IFittedCurve moved, double[] coordinates)
    {
        const double MostApart = 2;
        double[] apart = Array.ConvertAll(fit.Sample.X, x => moved.ValueAt(x) - fit.Curve.ValueAt(x));
        (double[][] gradient, double[] start) = (new DesignColumns(fit).All, fit.Fitted.Coordinates);
        for (int j = 0; j < fit.CurveParameterCount; j++)
        {
            Vectors.AddScaled(apart, start[j] - coordinates[j], gradient[j]);
        }

        double squares = Vectors.SumOfSquares(apart);
        return double.IsFinite(squares)
            && (fit.IsExact || squares <= MostApart * MostApart * Vectors.SumOfSquares(fit.Residuals));
    }
}
