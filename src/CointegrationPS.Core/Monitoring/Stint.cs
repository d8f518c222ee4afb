using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// The points of a watched series since its last restart: calibrated if need be, and followed to the latest.
/// </summary>
internal sealed class Stint
{
    private readonly MonitorSettings _settings;
    private readonly Work _work;

    public Stint(WatchedSeries series, Sample all, MonitorSettings settings, Work work)
    {
        (Series, _settings, _work) = (series, settings, work);
        int first = series.RowsBeforeRestart();
        Level = new(series.HistoryLength - first, series.Horizon, settings.Alpha) { IsKnown = settings.KnownRelation };

        // A dummy or a known break may belong to the time before a restart.
        Points = all.Slice(first.., control => first > 0 && Sample.IsConstant(control.Values[..Level.History]));
        Terms = series.OwnTerms ?? settings.Terms;
        Terms = first > 0 ? TermBuilder.Within(Points.Slice(..Level.History), Terms) : Terms;
        ModelFit? history =
            series.Restarts.Length == 0 ? Calibrated()
            : Level.History < Track.ShortestHistory(0) ? null
            : CointegrationException.IfDataAllow(Calibrated);
        if (history is not null)
        {
            RequireKnownSeasons(history.Sample);
            Track = new(history, Points, Level, settings.Limit, work);
            TestAgainIfGrown();
        }
    }

    /// <summary>With its calibration.</summary>
    public WatchedSeries Series { get; private set; }

    public Sample Points { get; }

    public TermChoice Terms { get; }

    public AlarmLevel Level { get; }

    /// <summary>Null while the points since a restart are too few to calibrate on.</summary>
    public Track? Track { get; }

    /// <summary>
    /// Nobody knows which points led to an inherited alarm, so the relation stays that of the history.
    /// </summary>
    public Vintage? Relation => Series.InheritedAlarm is null ? Track?.Current : Track?.First;

    public TimePoint? Alarm => Series.InheritedAlarm ?? (Track?.AlarmRow is int row ? Points.TimeAt(row) : null);

    private ModelFit FitTo(int length) =>
        ModelFit.ForTesting(Points.Slice(..length), new(Series.Model.Create(), Terms), _work);

    private ModelFit Calibrated()
    {
        ModelFit fit = FitTo(Level.History);
        if (Series.Calibration is not null)
        {
            return fit;
        }

        // Later runs start a formula from these values, and must come to the very same fit.
        Series = Series with { Calibration = Calibration.Of(fit, _settings, _work), Model = fit.Curve.Store().Model };
        return FitTo(Level.History);
    }

    /// <summary>
    /// A history may be too short to show its relation. It is asked again whenever the points have doubled.
    /// </summary>
    private void TestAgainIfGrown()
    {
        Calibration held = Series.Calibration!;
        int length = held.Tested << int.Log2(Math.Max(1, Points.Length / held.Tested));
        if (length > held.Tested && !held.Evidence.IsShown && !_settings.KnownRelation && Alarm is null)
        {
            Calibration? again = CointegrationException.IfDataAllow(() =>
                Calibration.Of(FitTo(length), _settings, _work)
            );
            Series = Series with { Calibration = again ?? held with { Tested = length } };
        }
    }

    private void RequireKnownSeasons(Sample history)
    {
        string[] Names(Sample sample) =>
            Seasons.Of(sample, Terms.Period) is Seasons seasons
                ? [.. seasons.OfRow.Distinct().Select(seasons.Name)]
                : [];
        if (Terms.Seasonal && Names(Points).Except(Names(history)).ToArray() is [_, ..] unseen)
        {
            throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The new rows need seasons that the history lacks: {ShowList(unseen)}. Leave those rows out, "
                    + "or calibrate anew with New-RelationMonitor -Force."
            );
        }
    }
}
