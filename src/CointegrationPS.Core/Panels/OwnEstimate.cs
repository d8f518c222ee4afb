using CointegrationPS.Estimation;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Panels;

/// <summary>One series' coefficients. The bias of least squares is alike in all, so no mean removes it.</summary>
internal sealed record OwnEstimate(ModelFit Fit, Estimate Estimate)
{
    /// <summary>Least squares' errors do not hold, so where it must stand in there are none.</summary>
    public static OwnEstimate Of(ModelFit fit, Work work) =>
        new(fit, CointegrationException.IfDataAllow(() => LowFrequency.Of(fit, work)) ?? new(fit.Fitted, null));

    /// <summary>A polynomial's coefficients and the factor of their covariance, in powers that all share.</summary>
    public (double[] Centre, double[][] Factor) In(PolynomialBasis common)
    {
        PolynomialBasis own = ((PolynomialCurve)Fit.Curve).Basis;
        PolynomialBasis moved = new(common.Degree, common.Standardise(own.Centre), own.Scale / common.Scale);
        return (
            moved.ToUserUnits(Estimate.Model.Coordinates),
            Array.ConvertAll(Estimate.Law?.CovarianceFactor() ?? [], column => moved.ToUserUnits(column))
        );
    }
}
