using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation;

/// <summary>
/// How a fit's residuals u move with the steps v of the random regressors in the long run: the loadings g =
/// inverse(Omega_vv) Omega_vu, the variance of u given v, and Delta+ = Delta_vu - Delta_vv g.
/// </summary>
internal sealed record Endogeneity(
    double[][] Steps,
    double Bandwidth,
    double[] Loadings,
    double Variance,
    double[] DeltaPlus
)
{
    public static Endogeneity Of(ModelFit fit, double? givenBandwidth)
    {
        double[] u = fit.Residuals[1..];
        double[][] steps = Array.ConvertAll(fit.Sample.RandomRegressors, levels => Vectors.Differences(levels));
        double bandwidth = givenBandwidth ?? LongRun.AndrewsBandwidth([u, .. steps]);
        (double[] loadings, double variance) = LongRun.Regress(u, steps, bandwidth);
        double DeltaPlusOf(double[] v) =>
            LongRun.OneSided(v, u, bandwidth)
            - steps.Zip(loadings, (other, loading) => loading * LongRun.OneSided(v, other, bandwidth)).Sum();
        return new Endogeneity(steps, bandwidth, loadings, variance, Array.ConvertAll(steps, DeltaPlusOf));
    }

    /// <summary>y+ = y - v'g, from the second row on.</summary>
    public double[] Corrected(double[] y)
    {
        double[] corrected = y[1..];
        for (int i = 0; i < Steps.Length; i++)
        {
            Vectors.AddScaled(corrected, -Loadings[i], Steps[i]);
        }

        return corrected;
    }
}
