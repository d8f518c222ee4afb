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

        double? HalfLifeAt(double quantile)
        {
            double Excess(double root)
            {
                double nearest = Math.Clamp(root, lowest, highest);
                return observed.TRatio(root) - mean.Interpolate(nearest) - (quantile * spread.Interpolate(nearest));
            }

            return Excess(1) >= 0
                ? null
                : Autoregression.HalfLife(
                    observed.Coefficients(Excess(-1) <= 0 ? -1 : Bisection.FindRoot(Excess, -1, 1, 1e-9)),
                    fit.Sample.Length
                );
        }

        double z = -Normal.InvCDF(0, 1, alpha / 2);
        return new HalfLives(HalfLifeAt(0), HalfLifeAt(z) ?? fit.Sample.Length, HalfLifeAt(-z));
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
