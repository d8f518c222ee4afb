using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Cointegration;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Monitoring;

/// <summary>What is costly to learn from a history, and so is kept in the state file.</summary>
/// <param name="Evidence">Whether it shows a relation.</param>
/// <param name="HalfLife">Of a deviation, in points; null if it is longer than the history.</param>
/// <param name="Tested">How many points these rest on.</param>
internal sealed record Calibration(RelationEvidence Evidence, double? HalfLife, int Tested)
{
    public static Calibration Of(ModelFit fit, MonitorSettings settings, Work work)
    {
        fit.Sample.RequireUsable(Track.ShortestHistory(fit.ParameterCount), "a monitor of this model");
        DrawSchedule schedule = new(
            settings.Draws == Resampling.DefaultDraws ? null : settings.Draws,
            Math.Max(settings.Alpha, RelationEvidence.UsualLevel)
        );
        return new(
            new RelationInquiry(schedule, settings.Seed, work).Of(fit),
            CointegrationException.IfDataAllow(() => HalfLives.Of(fit, settings.Alpha, work.Silent))?.Estimate,
            fit.Sample.Length
        );
    }
}
