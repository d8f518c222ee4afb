using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Monitoring;

/// <summary>
/// What a history settles: the threshold that the detector passes anywhere in the horizon with chance Alpha, if nothing
/// changes.
/// </summary>
/// <param name="Threshold">An alarm is raised above it.</param>
/// <param name="FilterOrder">The lags of the residuals that the first detector filters out.</param>
/// <param name="HalfLife">Of a deviation, in points; null if it is longer than the history.</param>
internal sealed record Calibration(double Threshold, int FilterOrder, double? HalfLife)
{
    private const int SparePoints = 20;

    public static Calibration Of(ModelFit fit, MonitorSettings settings, Work work)
    {
        int n = fit.Sample.Length;
        fit.Sample.RequireUsable(
            Math.Max(Resampling.ShortestStudied, fit.ParameterCount + SparePoints),
            "a monitor of this model"
        );
        Sieve sieve = Sieve.Fit(fit, RegressorProcess.Fit(fit.Sample, work), fit.Residuals, settings.Seed, work);
        int order = sieve.Errors.OwnCoefficients.Length;
        double[] largest = Resampling.Run(
            StableWorld.Of(sieve, settings),
            1,
            () => Measure(fit, settings.DetectorVersion, order, n + settings.Horizon),
            settings.Draws,
            settings.Seed,
            work
        )[0];
        ReferenceDistribution reference = new(largest, twoSided: false, isBootstrap: true);
        Resampling.RequireMostlyDefined(
            reference.Undefined,
            settings.Draws,
            fit.Model.Name,
            "Shorten -Horizon, or transform x, as with -LogX."
        );
        double threshold = reference.CriticalValues(settings.Alpha).High ?? throw settings.TooFewDraws();
        double? halfLife =
            settings.DetectorVersion == 1
                ? Autoregression.HalfLifeOfShock(sieve.Errors.OwnCoefficients, n)
                : CointegrationException.IfDataAllow(() => HalfLives.Of(fit, settings.Alpha, work.Silent))?.Estimate;
        return new Calibration(threshold, order, halfLife);
    }

    private static Resampling.Measure Measure(ModelFit fit, int version, int order, int length)
    {
        Detector detector = Detector.Create(
            version,
            fit,
            TermBuilder.Continued(fit, fit.Sample.Calendar.After(fit.Sample.Times[^1], length - fit.Sample.Length)),
            order,
            length
        );
        return (series, statistics) =>
            statistics[0] = Vectors.Range(detector.Path(series.Regressors, series.Residuals)).Max;
    }
}
