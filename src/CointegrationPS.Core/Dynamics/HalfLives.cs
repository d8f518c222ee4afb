using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using LinearSpline = MathNet.Numerics.Interpolation.LinearSpline;

namespace CointegrationPS.Dynamics;

/// <summary>
/// The points until half of a deviation is gone for good, with an interval. An estimate or an upper limit that is
/// beyond the length of the series is null, and such a lower limit is that length.
/// </summary>
internal sealed record HalfLives(double? Estimate, double Lower, double? Upper)
{
    private const int GridPoints = 5;
    private const int DrawsAtEach = 60;

    /// <summary>In standard errors.</summary>
    private const double PlainOvershoot = 3;

    /// <summary>
    /// Hansen's (1999) grid bootstrap for the sum of the autoregressive coefficients. Residuals return faster than
    /// errors do, and refitting the model to each draw allows for that.
    /// </summary>
    public static HalfLives Of(ModelFit fit, long seed, double alpha, Work work)
    {
        RootRegression observed = RootRegression.WithBestLags(fit.Residuals, work);
        double highest = Math.Min(1, observed.Root + (5 * observed.StandardError));
        double lowest = Math.Min(observed.Root - (2 * observed.StandardError), highest - (4 * observed.StandardError));
        double[] roots = MathNet.Numerics.Generate.LinearSpaced(GridPoints, lowest, highest);
        RegressorProcess regressors = RegressorProcess.Fit(fit.Sample, work);
        double[][] drawn = Array.ConvertAll(roots, root => TRatios(fit, regressors, observed, root, seed, work));
        LinearSpline mean = LinearSpline.InterpolateSorted(
            roots,
            Array.ConvertAll(drawn, values => Vectors.Mean(values))
        );
        LinearSpline spread = LinearSpline.InterpolateSorted(
            roots,
            Array.ConvertAll(drawn, values => Vectors.StandardDeviation(values))
        );

        double RootAt(double quantile)
        {
            double Excess(double root)
            {
                double nearest = Math.Clamp(root, lowest, highest);
                return observed.TRatio(root) - mean.Interpolate(nearest) - (quantile * spread.Interpolate(nearest));
            }

            return Excess(1) >= 0 ? 1
                : Excess(-1) <= 0 ? -1
                : Bisection.FindRoot(Excess, -1, 1, 1e-9);
        }

        double HalfLife(double root) =>
            (root < 1 ? Autoregression.HalfLife(observed.Coefficients(root), fit.Sample.Length) : null)
            ?? double.PositiveInfinity;

        double z = -Normal.InvCDF(0, 1, alpha / 2);
        (double least, double middle, double most) = (RootAt(z), RootAt(0), RootAt(-z));

        // Deviations last longer on either side of a root of 0, so the limits need not come from the root's own.
        double[] lives = Array.ConvertAll([middle, least, most, Math.Max(least, Math.Min(0, most))], HalfLife);
        static double? IfBounded(double life) => double.IsFinite(life) ? life : null;
        return new HalfLives(IfBounded(lives[0]), IfBounded(lives.Min()) ?? fit.Sample.Length, IfBounded(lives.Max()));
    }

    /// <summary>A half-life does not tell that deviations change sides as they go.</summary>
    public static string[] OnOvershooting(ModelFit fit, Work work)
    {
        RootRegression next = new(fit.Residuals, 0, work);
        return next.TRatio(0) < -PlainOvershoot
            ?
            [
                "Deviations overshoot: each is followed by one of the other sign (autocorrelation "
                    + $"{Show(next.Root, 2)}). "
                    + "A speed beyond -1 means that, and the half-life is that of their size.",
            ]
            : [];
    }

    private static double[] TRatios(
        ModelFit fit,
        RegressorProcess regressors,
        RootRegression observed,
        double root,
        long seed,
        Work work
    )
    {
        int first = Math.Max(observed.Lags, regressors.FirstComplete);
        double[] innovations = Autoregression.Filter(fit.Residuals, observed.Coefficients(observed.Root));
        ErrorProcess errors = new([], observed.Coefficients(root), Vectors.Centred(innovations.AsSpan(1 + first)));
        void Measure(FittedSeries series, Span<double> statistics) =>
            statistics[0] = new RootRegression(series.Residuals, observed.Lags, work).TRatio(root);
        double[] ratios = Array.FindAll(
            Resampling.Run(new Sieve(fit, regressors.From(first), errors), 1, () => Measure, DrawsAtEach, seed, work)[
                0
            ],
            double.IsFinite
        );
        Resampling.RequireMostlyDefined(
            DrawsAtEach - ratios.Length,
            DrawsAtEach,
            fit.Model.Name,
            Resampling.DomainAdvice
        );
        return ratios;
    }
}
