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
        int solid = StrayEnd.LastSolidRow(Sample);
        int asked = request.RestartAt is TimePoint time ? TermBuilder.RowsBefore(Sample, time) : 0;
        TimePoint? restart = asked <= solid ? request.RestartAt : null;
        int first = restart is null ? 0 : asked;
        int heldBack = Math.Max(
            Sample.Length - 1 - solid,
            request.HoldsBack
                ? HeldBack(
                    Sample.Length,
                    request.Horizon ?? AlarmLevel.UsualSpan,
                    Math.Max(first, LastKnownBreak()),
                    first + ShortestHistory(settings)
                )
                : 0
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
    /// How many of the latest points stay out of a history: at most half of those from a row on, and none of the first
    /// that it needs.
    /// </summary>
    public static int HeldBack(int length, int most, int from, int needed) =>
        Math.Min(Math.Min(most, (length - from) / 2), Math.Max(0, length - needed));

    private int LastKnownBreak() =>
        Terms.Breaks.Concat(Terms.Impulses).Select(time => TermBuilder.RowsBefore(Sample, time)).DefaultIfEmpty().Max();

    private int ShortestHistory(MonitorSettings settings)
    {
        int terms = TermBuilder.Build(Sample, Terms).Length + (FindsSeasons ? MonthlyDummies : 0);
        return Track.ShortestHistory(settings.Model.Create().ParameterNames.Count + terms);
    }
}
