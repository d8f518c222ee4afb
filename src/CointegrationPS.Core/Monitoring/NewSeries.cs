using CointegrationPS.Breaks.Sequential;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Monitoring;

/// <summary>A series that a monitor is to be calibrated on.</summary>
/// <param name="Sample">All that was delivered.</param>
/// <param name="Terms">Those that were asked for.</param>
/// <param name="FindsSeasons">Whether plain seasons of the history join them.</param>
internal sealed record NewSeries(Sample Sample, TermChoice Terms, bool FindsSeasons)
{
    private const int MonthlyDummies = 11;

    public SeriesUpdate Begin(MonitorSettings settings, WatchRequest request, Work work)
    {
        TimePoint? restart =
            request.RestartAt is TimePoint time && TermBuilder.RowsBefore(Sample, time) <= StrayEnd.LastSolidRow(Sample)
                ? time
                : null;
        int heldBack = Math.Max(
            Sample.Length - 1 - StrayEnd.LastSolidRow(Sample),
            request.HoldsBack ? HeldBack(request.Horizon ?? AlarmLevel.UsualSpan, restart, settings) : 0
        );
        Sample part = Sample.Slice(..^heldBack);
        Sample history = new(part.X, part.Y, part.Labels, part.Times) { Controls = part.Controls };
        TermChoice terms = FindsSeasons ? SeasonalPattern.Joined(history, Terms, work) : Terms;
        WatchedSeries whole = WatchedSeries.Of(history, settings, terms);

        // A restart that stays in the job must be on record from the first run, or the second would make it.
        WatchedSeries series = (
            restart is TimePoint from ? whole.RestartedAt(from, null, hasExpired: false)! : whole
        ) with
        {
            Horizon = heldBack + request.Horizon,
            LastArrival = request.Now,
        };
        Stint stint = new(series, history, settings, work);
        SeriesUpdate update = SeriesUpdate.Of(stint.Series, settings, Sample, request, work);
        string[] ofData =
        [
            .. history.Notes,
            .. stint.Relation is null ? [] : Diagnosis.Notes(stint.Relation.Fit, work),
        ];
        return update with { Status = update.Status with { OwnNotes = [.. update.Status.OwnNotes.Union(ofData)] } };
    }

    /// <summary>
    /// At most half of the points since a restart or the last known break, and never those that a history needs.
    /// </summary>
    private int HeldBack(int most, TimePoint? restart, MonitorSettings settings)
    {
        int first = restart is TimePoint from ? TermBuilder.RowsBefore(Sample, from) : 0;
        int before = Terms
            .Breaks.Concat(Terms.Impulses)
            .Select(time => TermBuilder.RowsBefore(Sample, time))
            .Append(first)
            .Max();
        int terms = TermBuilder.Build(Sample, Terms).Length + (FindsSeasons ? MonthlyDummies : 0);
        int spare = Math.Max(
            0,
            Sample.Length - first - Track.ShortestHistory(settings.Model.Create().ParameterNames.Count + terms)
        );
        return Math.Min(Math.Min(most, spare), (Sample.Length - before) / 2);
    }
}
