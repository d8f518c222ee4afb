using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;
using MathNet.Numerics.Interpolation;
using MathNet.Numerics.RootFinding;

namespace CointegrationPS.Dynamics;

/// <summary>
/// Hansen's (1999) grid bootstrap for the sum of the errors' autoregressive coefficients, their root. Residuals return
/// faster than errors do, and refitting the model to each draw allows for that.
/// </summary>
internal sealed class RootGrid
{
    private const int GridPoints = 5;
    private const int DrawsAtEach = 60;

    /// <summary>
    /// By Bartlett's formula, the relative standard error of a half-life H from N points is this times sqrt(H / N).
    /// </summary>
    private const double RelativeError = 2.2;

    private readonly double[] _roots;
    private readonly LinearSpline _mean;
    private readonly LinearSpline _spread;
    private readonly Func<double, double> _observed;

    /// <summary>Whether the statistic has about the same distribution under every root, as a t ratio does.</summary>
    private readonly bool _isPivot;

    private RootGrid(
        ModelFit fit,
        RootRegression errors,
        (double Root, double Error) around,
        Statistic statistic,
        long seed,
        Work work
    )
    {
        double highest = Math.Min(1, around.Root + (5 * around.Error));
        double lowest = Math.Min(around.Root - (2 * around.Error), highest - (4 * around.Error));
        (Errors, _roots) = (errors, MathNet.Numerics.Generate.LinearSpaced(GridPoints, lowest, highest));
        (_observed, _isPivot) = (statistic.Observed, statistic.IsPivot);
        RegressorProcess regressors = RegressorProcess.Fit(fit.Sample, work);
        double[][] drawn = Array.ConvertAll(_roots, root => Draw(fit, regressors, root, statistic, seed, work));
        _mean = LinearSpline.InterpolateSorted(_roots, Array.ConvertAll(drawn, values => Vectors.Mean(values)));
        _spread = LinearSpline.InterpolateSorted(
            _roots,
            Array.ConvertAll(drawn, values => Vectors.StandardDeviation(values))
        );
    }

    public RootRegression Errors { get; }

    public static RootGrid ByTRatio(ModelFit fit, RootRegression errors, long seed, Work work)
    {
        Statistic ratio = new(
            errors.TRatio,
            (residuals, root) => new RootRegression(residuals, errors.Lags, work).TRatio(root),
            IsPivot: true
        );
        return new(fit, errors, (errors.Root, errors.StandardError), ratio, seed, work);
    }

    /// <summary>
    /// By the autocorrelation at the lag where that of the residuals falls to a half. A short autoregression misses a
    /// slow gap beneath quick noise, so it serves only to tell how far such an autocorrelation may be off.
    /// </summary>
    public static RootGrid ByAutocorrelation(ModelFit fit, int lagsByBic, long seed, Work work)
    {
        // BIC leaves out small lags that add up to a long tail, and the draws would then vary too little.
        int n = fit.Sample.Length;
        RootRegression errors = new(fit.Residuals, Math.Min(2 * lagsByBic, Math.Max(lagsByBic, n / 20)), work);
        bool isQuick = Persistence.Autocorrelation(fit.Residuals, 1) < 0.5;
        int lag = isQuick
            ? 1
            : (int)Math.Min(n / 3, Math.Round(Persistence.ObservedHalfLife(fit.Residuals, lookAhead: 0) ?? n));
        double FisherZ(double[] residuals) => Math.Atanh(Persistence.Autocorrelation(residuals, lag));
        double observed = FisherZ(fit.Residuals);

        double Excess(double root) =>
            Math.Tanh(observed) - Persistence.Autocorrelations(errors.Coefficients(root), lag)[lag];
        (double from, double to) = (errors.Root - (5 * errors.StandardError), 1 - 1e-9);
        double matching =
            Excess(from) > 0 && Excess(to) < 0 ? Bisection.FindRoot(Excess, from, to, 1e-9) : Math.Min(errors.Root, to);
        double error = Math.Max(errors.StandardError, (1 - matching) * RelativeError * Math.Sqrt(lag / (double)n));
        return new(
            fit,
            errors,
            (matching, error),
            new(_ => observed, (residuals, _) => FisherZ(residuals), IsPivot: false),
            seed,
            work
        );
    }

    /// <summary>The root under which the observed statistic lies so many standard deviations above its mean.</summary>
    public double RootAt(double quantile)
    {
        double Excess(double root)
        {
            double nearest = Math.Clamp(root, _roots[0], _roots[^1]);
            return _observed(root)
                - _mean.Interpolate(_isPivot ? nearest : root)
                - (quantile * _spread.Interpolate(nearest));
        }

        // Near a unit root the mean hardly moves, so its line says nothing of roots far from the grid.
        double lowest = _isPivot ? -1 : Math.Max(-1, _roots[0] - (_roots[^1] - _roots[0]));
        return Excess(1) >= 0 ? 1
            : Excess(lowest) <= 0 ? lowest
            : Bisection.FindRoot(Excess, lowest, 1, 1e-9);
    }

    private double[] Draw(
        ModelFit fit,
        RegressorProcess regressors,
        double root,
        Statistic statistic,
        long seed,
        Work work
    )
    {
        int first = Math.Max(Errors.Lags, regressors.FirstComplete);
        double[] innovations = Autoregression.Filter(fit.Residuals, Errors.Coefficients(Errors.Root));
        ErrorProcess process = new([], Errors.Coefficients(root), Vectors.Centred(innovations.AsSpan(1 + first)));
        void Measure(FittedSeries series, Span<double> statistics) =>
            statistics[0] = statistic.OfDraw(series.Residuals, root);
        Sieve world = new(fit, regressors.From(first), process);
        double[] values = Array.FindAll(
            Resampling.Run(world, 1, () => Measure, DrawsAtEach, seed, work)[0],
            double.IsFinite
        );
        Resampling.RequireMostlyDefined(
            DrawsAtEach - values.Length,
            DrawsAtEach,
            fit.Model.Name,
            Resampling.DomainAdvice
        );
        return values;
    }

    /// <summary>Under a root: that of the data, and that of a draw's residuals.</summary>
    private sealed record Statistic(Func<double, double> Observed, Func<double[], double, double> OfDraw, bool IsPivot);
}
