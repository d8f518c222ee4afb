using CointegrationPS.Bootstrap;
using CointegrationPS.Bootstrap.Worlds;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// What a history settles: the threshold that the detector passes anywhere in the horizon with chance Alpha, if nothing
/// changes.
/// </summary>
/// <param name="Threshold">An alarm is raised above it.</param>
/// <param name="HalfLife">Of a deviation, in points; null if it is longer than the history.</param>
internal sealed record Calibration(double Threshold, double? HalfLife)
{
    private const int SparePoints = 20;

    public static Calibration Of(ModelFit fit, MonitorSettings settings, Work work)
    {
        fit.Sample.RequireUsable(
            Math.Max(Resampling.ShortestStudied, fit.ParameterCount + SparePoints),
            "a monitor of this model"
        );
        Sieve sieve = Sieve.Fit(fit, RegressorProcess.Fit(fit.Sample, work), fit.Residuals, settings.Seed, work);
        double[] largest = Resampling.Run(
            StableWorld.Of(sieve, settings.Horizon),
            1,
            () => Measure(fit, settings.Horizon),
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
        HalfLives? lives = CointegrationException.IfDataAllow(() => HalfLives.Of(fit, settings.Alpha, work.Silent));
        return new Calibration(threshold, lives?.Estimate);
    }

    private static Resampling.Measure Measure(ModelFit fit, int horizon)
    {
        LinearTerm[] terms = TermBuilder.Continued(fit, fit.Sample.Calendar.After(fit.Sample.Times[^1], horizon));
        Detector detector = new(fit, terms, fit.Sample.Length + horizon);
        return (series, statistics) =>
            statistics[0] = Vectors.Range(detector.Path(series.Regressors, series.Residuals)).Max;
    }
}
