using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One run of a scheduled watch. Whatever goes wrong is kept as a problem, so that it reaches the log and hides no
/// alarm.
/// </summary>
internal sealed class WatchRun(Work work)
{
    public List<MonitorResult> Statuses { get; } = [];

    public List<(string? Group, CointegrationException Failure)> Problems { get; } = [];

    /// <summary>What the log should say beside each status.</summary>
    public List<string> Remarks { get; } = [];

    /// <summary>A frozen feed may raise an alarm, but one that says nothing about the relation.</summary>
    public int ExitCode =>
        Statuses.Any(status => status is { Frozen: false, IsBroken: true }) ? 1
        : Problems.Count > 0
        || Statuses.Count == 0
        || Statuses.Any(status => status.Frozen || status.Stale || status.Status == "Expired")
            ? 2
        : 0;

    public void Try(Action step)
    {
        try
        {
            step();
        }
        catch (CointegrationException failure)
        {
            Problems.Add((null, failure));
        }
    }

    /// <summary>
    /// The latest points are kept out of the history and watched at once, or a break that has just happened would
    /// become part of the relation. Null if no series can be calibrated.
    /// </summary>
    public MonitorState? Calibrate(
        IReadOnlyList<Sample> series,
        MonitorSettings asked,
        Func<Sample, TermChoice> termsOf
    )
    {
        int latest = Math.Min(asked.Horizon, series.Min(sample => sample.Length) / 2);
        MonitorSettings settings = asked with { Horizon = latest + asked.Horizon };
        List<WatchedSeries> calibrated = [];
        foreach (Sample sample in series)
        {
            Sample history = sample.Slice(..^latest);
            Sample alone = new(history.X, history.Y, history.Labels, history.Times) { Controls = history.Controls };
            try
            {
                calibrated.Add(WatchedSeries.Calibrate(alone, settings, termsOf(alone), work));
            }
            catch (CointegrationException failure)
            {
                string reason =
                    $"{failure.Message} A watch calibrates on all but the latest "
                    + $"{ShowCount(latest, "point")}; a lower -Horizon holds back fewer.";
                Problems.Add((sample.Labels.Group, new(failure.Id, reason)));
            }
        }

        return calibrated.Count == 0 ? null : new(settings, [.. calibrated]);
    }

    /// <summary>The state after the delivery; null if that changes nothing.</summary>
    public MonitorState? Update(MonitorState before, Feed feed, UpdateOptions options)
    {
        PanelUpdate update = PanelUpdate.Of(before, feed, options, work);
        Statuses.AddRange(update.Results);
        Problems.AddRange(update.Failures);
        Problems.AddRange(
            update
                .Undelivered.Where(series => !Problems.Any(problem => problem.Group == series.Group))
                .ToArray()
                .Select(series =>
                    (
                        series.Group,
                        new CointegrationException(ErrorId.GroupNotFound, "The data no longer have this series.")
                    )
                )
        );

        string[] unwatched = feed.UnwatchedPairs(before.Series);
        if (unwatched.Length > 0 && unwatched.Length == feed.Singles.Pairs.Count)
        {
            Problems.Add((unwatched[0], PanelUpdate.NotWatched(before)));
        }

        // A series that could not be updated may still be in alarm.
        WatchedSeries[] refused = Array.FindAll(before.Series, series =>
            !update.Results.Any(status => status.Group == series.Group)
        );
        Statuses.AddRange(Held(before with { Series = refused }));
        return !feed.IsEmpty && update.Changes(before) ? update.State : null;
    }

    /// <summary>A run that could not touch its state still reports the alarms in it.</summary>
    public void ReportAlarms(string statePath)
    {
        try
        {
            Statuses.AddRange(Held(MonitorState.Read(statePath)).Where(status => status.IsBroken));
        }
        catch (CointegrationException)
        {
            // The run has already failed, most likely for this very reason.
        }
    }

    private List<MonitorResult> Held(MonitorState state) => PanelUpdate.Of(state, new Feed(), new(), work).Results;
}
