using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Distributions;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The points until half of a typical deviation is expected to be gone, with an interval. An estimate or an upper limit
/// that is beyond the length of the series is null, and such a lower limit is that length.
/// </summary>
internal sealed record HalfLives(double? Estimate, double Lower, double? Upper)
{
    /// <summary>In standard errors.</summary>
    private const double PlainOvershoot = 3;

    /// <summary>In steps over which this much of a deviation is left, most errors look like a gap plus noise.</summary>
    private const double LeftAfterAStep = 2.0 / 3;

    private const int FewestSteps = 30;

    /// <summary>Noise that lasts a step of several points is seldom large. Its prior has this precision.</summary>
    private const double AgainstLastingNoise = 10;

    /// <summary>A flat prior, with the power 1, would make the median too long in short samples.</summary>
    private const double PowerOfPrior = 1.25;

    /// <summary>
    /// The errors are taken for an AR(1) gap plus noise, which is ARMA(1, 1). The estimate is the posterior median, and
    /// the interval holds what a likelihood ratio test allows.
    /// </summary>
    public static HalfLives Of(ModelFit fit, double alpha, Work work)
    {
        Model[] models =
        [
            .. Models(AdditiveOutlier.LeftOutOf(fit, work), work)
                .Where(model => double.IsFinite(model.Deviance + model.HalfLife))
                .OrderBy(model => model.HalfLife),
        ];
        if (models.Length == 0)
        {
            throw new CointegrationException(ErrorId.UndefinedStatistic, "The residuals follow an exact pattern.");
        }

        double best = models.Min(model => model.Deviance);
        double[] mass = Vectors.RunningSums([.. models.Select(own => own.Prior * Math.Exp((best - own.Deviance) / 2))]);
        double median = models[Array.FindIndex(mass, sum => sum >= mass[^1] / 2) - 1].HalfLife;
        double most = best + Math.Pow(Normal.InvCDF(0, 1, alpha / 2), 2);
        double[] allowed = [median, .. models.Where(model => model.Deviance <= most).Select(model => model.HalfLife)];
        double? IfBounded(double life) => life < fit.Sample.Length ? life : null;
        return new(IfBounded(median), Math.Min(allowed.Min(), fit.Sample.Length), IfBounded(allowed.Max()));
    }

    /// <summary>A half-life does not tell that deviations change sides as they go.</summary>
    public static string[] OnOvershooting(ModelFit fit, Work work)
    {
        double root = Autoregression.Fit(fit.Residuals, 1, work)[0];
        return root < -PlainOvershoot * Math.Sqrt(Math.Max(0, 1 - (root * root)) / fit.Sample.Length)
            ?
            [
                $"Deviations overshoot: each is followed by one of the other sign (autocorrelation {Show(root, 2)}). "
                    + "A speed beyond -1 means that, and the half-life is that of their size.",
            ]
            : [];
    }

    /// <summary>A grid, in Fisher's z, of the autocorrelation after one step and of the gap's root.</summary>
    private static IEnumerable<Model> Models(ModelFit fit, Work work)
    {
        int n = fit.Sample.Length;
        double lasting = Persistence.TimeUntil(LeftAfterAStep, fit.Residuals) ?? n;
        int step = Math.Max(1, (int)Math.Min(Math.Round(lasting), n / (FewestSteps + fit.Sample.Controls.Length)));
        ResidualSpectrum spectrum = new(fit, step, work);

        // At the highest, the half-life is beyond the sample.
        double highest = Math.Log(4.0 * n / step) / 2;
        double observed = Math.Min(highest, Math.Atanh(Persistence.Autocorrelation(fit.Residuals, step)));

        // The grid is finest around the residuals' own value, in units of about a standard error.
        double ZAt(double place) => observed + (2 * Math.Sinh(place) / Math.Sqrt(spectrum.Points));
        for (double place = -2.5; double.IsFinite(observed) && ZAt(place) <= highest; place += 0.08)
        {
            double first = Math.Tanh(ZAt(place));
            double prior = Math.Cosh(place) * Math.Pow(1 - (first * first), PowerOfPrior);

            // The root exceeds the first autocorrelation under noise, and falls short of it under momentum. Without a
            // limit, a gap that never moves would always fit, as part of the constant.
            foreach (double noise in Enumerable.Range(-6, 27).Select(tenths => tenths / 10.0))
            {
                double root = Math.Tanh(ZAt(place) + noise);
                double penalty = AgainstLastingNoise * Math.Pow(Math.Max(0, noise) * (step - 1) / step, 2);
                double life = HalfLife(Math.Abs(first), Math.Abs(root), step);
                yield return new(life, spectrum.Deviance(first, root) + penalty, prior);
            }
        }
    }

    /// <summary>Along a straight line between two points, as the residuals' own is.</summary>
    private static double HalfLife(double first, double root, int step)
    {
        double Left(double lag) => lag <= step ? Math.Pow(first, lag / step) : first * Math.Pow(root, (lag / step) - 1);
        double last = Math.Floor(step * (first <= 0.5 ? Math.Log(0.5, first) : 1 + Math.Log(0.5 / first, root)));
        return last + ((Left(last) - 0.5) / (Left(last) - Left(last + 1)));
    }

    private readonly record struct Model(double HalfLife, double Deviance, double Prior);
}
