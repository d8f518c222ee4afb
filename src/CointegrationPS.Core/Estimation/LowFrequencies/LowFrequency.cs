using CointegrationPS.Foundation;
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
        StoredCurve start = fit.Curve.Store();
        LowFrequencyRegression slow = new(fit, work);
        CoefficientDistribution law = slow.Run().Moved(fit.Fitted.Coordinates);
        double[] mean = law.Mean();
        IFittedCurve curve = fit.Model.Curve.Restore(start with { Coordinates = mean[..fit.CurveParameterCount] });
        if (!fit.Sample.X.All(x => double.IsFinite(curve.ValueAt(x))))
        {
            throw new CointegrationException(
                ErrorId.SingularFit,
                $"The slow movements say too little about the parameters of {Quote(fit.Model.Name)}: "
                    + "their estimate leaves the formula's domain. Try a simpler formula."
            );
        }

        return new Estimate(new FittedModel(curve, fit.Terms, mean[fit.CurveParameterCount..]), law.CovarianceFactor())
        {
            Law = law,
            Cosines = slow.Cosines.Waves.Count - 1,
        };
    }
}
