using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One run of a monitor: it calibrates or updates. Whatever goes wrong is kept as a problem, so
/// that it reaches the log and hides no alarm. A series that is refused stays as it was, and the others go on.
/// </summary>
internal sealed class Watch(WatchRequest request, Work work)
{
    private const int Alarmed = 1;
    private const int Failed = 2;
    private const int NothingShown = 3;

    /// <summary>The state to save; null if its file is to stay as it is.</summary>
    public MonitorState? Changed { get; private set; }

    public bool HasCalibrated { get; private set; }

    public List<MonitorResult> Statuses { get; } = [];

    public List<(string? Group, CointegrationException Failure)> Problems { get; } = [];

    public int ExitCode =>
        Statuses.Any(status => status.Rings) ? Alarmed
        : Problems.Count > 0
        || Statuses.Count == 0
        || Statuses.Any(status => status.Frozen || status.Stale || status.Status == MonitorResult.Expired)
            ? Failed
        : Statuses.Any(status => status.LacksRelation) ? NothingShown
        : 0;

    /// <summary>False if the step failed.</summary>
    public bool Try(Action step, string? group = null)
    {
        try
        {
            step();
            return true;
        }
        catch (CointegrationException failure)
        {
            Problems.Add((group, failure));
            return false;
        }
    }

    /// <summary>Begins a state from those series that can be calibrated.</summary>
    public void Calibrate(NewSeries[] all, MonitorSettings asked)
    {
        MonitorSettings settings = request.Applied(asked);
        SeriesUpdate[] begun =
        [
            .. Each(all, series => series.Sample.Labels.Group, (series, own) => series.Begin(settings, request, own))
                .OfType<SeriesUpdate>(),
        ];
        Statuses.AddRange(begun.Select(update => update.Status));
        HasCalibrated = begun.Length > 0;
        Changed = !HasCalibrated ? null : new(settings, [.. begun.Select(update => update.Series)]);
    }

    /// <summary>With an empty feed, and no restart or new setting, it only looks.</summary>
    public void Update(MonitorState held, Feed feed)
    {
        MonitorSettings settings = request.Applied(held.Settings);
        bool isLook = feed.IsEmpty && Problems.Count == 0;
        (WatchedSeries Series, Sample? Rows)[] deliveries = Array.ConvertAll(held.Series, series =>
            (series, Delivered(series, feed))
        );
        WatchedSeries[] undelivered = [.. deliveries.Where(own => own.Rows is null).Select(own => own.Series)];
        Problems.AddRange(feed.Mismatches(held.Series, undelivered.Length, request.ExpectsAll));
        foreach (WatchedSeries series in request.ExpectsAll && !feed.IsEmpty ? undelivered : [])
        {
            if (!Problems.Exists(problem => problem.Group == series.Group))
            {
                Problems.Add((series.Group, new(ErrorId.GroupNotFound, "The data no longer have this series.")));
            }
        }

        // A restart is for the series that were delivered, or for all if none was meant to be.
        WatchRequest ofUndelivered = isLook ? request : request with { RestartAt = null };
        SeriesUpdate?[] updates = Each(
            deliveries,
            own => own.Series.Group,
            (own, part) =>
                SeriesUpdate.Of(own.Series, settings, own.Rows, own.Rows is null ? ofUndelivered : request, part)
        );
        foreach (((WatchedSeries series, Sample? rows), SeriesUpdate? update) in deliveries.Zip(updates))
        {
            bool hasFailed =
                update is null
                || Problems.Any(problem => problem.Group is null ? rows is null : problem.Group == series.Group);
            if ((update?.Status ?? AsHeld(series, settings)) is MonitorResult status)
            {
                Statuses.Add(hasFailed ? status with { HasFailed = true } : MonitorNotes.WithNoteIfIdle(status));
            }
        }

        if (feed.NoteOnOtherPairs(held.Series) is string note && Statuses is [MonitorResult first, ..])
        {
            Statuses[0] = first with { OwnNotes = [.. first.OwnNotes, note] };
        }

        MonitorState after = new(settings, [.. held.Series.Zip(updates, (series, update) => update?.Series ?? series)]);
        bool mayChange = !feed.IsEmpty || (isLook && request.Alters);
        Changed = mayChange && (settings != held.Settings || !after.Series.SequenceEqual(held.Series)) ? after : null;
    }

    private Sample? Delivered(WatchedSeries series, Feed feed)
    {
        Sample? rows = null;
        Try(() => rows = feed.For(series), series.Group);
        return rows;
    }

    /// <summary>A series that could not be updated may still be in alarm.</summary>
    private MonitorResult? AsHeld(WatchedSeries series, MonitorSettings settings)
    {
        try
        {
            return SeriesUpdate.Of(series, settings, null, new(), work).Status;
        }
        catch (CointegrationException)
        {
            // The run has already failed, most likely for this very reason.
            return null;
        }
    }

    /// <summary>Several series share the threads, and a single one has them all. Null for each that fails.</summary>
    private SeriesUpdate?[] Each<T>(T[] items, Func<T, string?> groupOf, Func<T, Work, SeriesUpdate> step)
    {
        SeriesUpdate?[] updates = new SeriesUpdate[items.Length];
        CointegrationException?[] failures = new CointegrationException[items.Length];
        work.For("Series", items.Length, index =>
        {
            try
            {
                updates[index] = step(items[index], items.Length > 1 ? work.Serial : work);
            }
            catch (CointegrationException failure)
            {
                failures[index] = failure;
            }
        });
        Problems.AddRange(
            items.Zip(failures).Where(own => own.Second is not null).Select(own => (groupOf(own.First), own.Second!))
        );
        return updates;
    }
}
