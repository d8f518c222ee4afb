using CointegrationPS.Estimation;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Panels;

/// <summary>One series' coefficients. The bias of least squares is alike in all series, so no mean removes it.</summary>
internal sealed record OwnEstimate(ModelFit Fit, Estimate Estimate)
{
    /// <summary>Least squares' errors do not hold, so where it must stand in there are none.</summary>
    public static OwnEstimate Of(ModelFit fit, Work work) =>
        new(fit, CointegrationException.IfDataAllow(() => LowFrequency.Of(fit, work)) ?? new(fit.Fitted, null));

    /// <summary>The law of some linear function of the coordinates.</summary>
    public (double[] Centre, double[][] Factor) Mapped(Func<double[], double[]> map) =>
        (map(Estimate.Model.Coordinates), Array.ConvertAll(Estimate.CovarianceFactor ?? [], column => map(column)));
}
