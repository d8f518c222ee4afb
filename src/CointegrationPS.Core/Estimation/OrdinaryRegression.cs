using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation;

/// <summary>The standard errors of least squares.</summary>
internal static class OrdinaryRegression
{
    /// <summary>In standard errors. The bar is low, since a root that is missed costs more than a false one.</summary>
    private const double LikelyRoot = 1;

    private const double LargestRoot = 0.97;

    /// <summary>The textbook's, for independent errors.</summary>
    public static Estimate OfIndependent(ModelFit fit) =>
        new(
            fit.Fitted,
            fit.Design() is { HasFullRank: true } design && fit.Curve.IsIdentified
                ? Estimate.LawOf(fit, fit.Fitted.Coordinates, design.InverseGramFactor(), Variance(fit))
                : null
        );

    /// <summary>
    /// For AR(1) errors where the residuals call for them, with Kendall's bias of the root added back.
    /// </summary>
    public static Estimate Of(ModelFit fit, Work work)
    {
        (Estimate independent, int n) = (OfIndependent(fit), fit.Sample.Length);
        double observed = fit.IsExact || independent.Law is null ? 0 : Autoregression.Fit(fit.Residuals, 1, work)[0];
        if (!(observed > LikelyRoot / Math.Sqrt(n)))
        {
            return independent;
        }

        double root = Math.Min(LargestRoot, observed + ((1 + (3 * observed)) / n));
        double[][] factor = Estimate.Sandwich(new DesignColumns(fit).All, fit.Design().InverseGramFactor(), root);
        double variance = Variance(fit) * (1 - (observed * observed));
        return new(fit.Fitted, Estimate.LawOf(fit, fit.Fitted.Coordinates, factor, variance));
    }

    private static double Variance(ModelFit fit) =>
        Vectors.SumOfSquares(fit.Residuals) / (fit.Sample.Length - fit.ParameterCount);
}
