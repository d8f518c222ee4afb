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

    /// <summary>How many series this run has begun to watch.</summary>
    public int Calibrated { get; private set; }

    public List<MonitorResult> Statuses { get; } = [];

    public List<(string? Group, CointegrationException Failure)> Problems { get; } = [];

    public int ExitCode =>
        Statuses.Any(status => status.Rings) ? Alarmed
        : Problems.Count > 0
        || Statuses.Count == 0
        || Statuses.Any(status =>
            status.HasFailed || status.Frozen || status.Stale || status.Status == MonitorResult.Expired
        )
            ? Failed
        : Statuses.Any(status => status.LacksRelation) ? NothingShown
        : 0;

    /// <summary>False if the step failed.</summary>
    public bool Try(Action step, string? group = null)
    {
        if (FailureOf(step) is not CointegrationException failure)
        {
            return true;
        }

        Problems.Add((group, failure));
        return false;
    }

    /// <summary>Begins a state from those series that can be calibrated.</summary>
    public void Calibrate(NewSeries[] all, MonitorSettings asked)
    {
        MonitorSettings settings = request.Applied(asked);
        Problems.RemoveAll(problem => settings.Excludes(problem.Group));
        WatchedSeries[] begun = Begin(
            Array.FindAll(all, series => !settings.Excludes(series.Sample.Labels.Group)),
            settings
        );
        Changed = begun.Length == 0 ? null : new(settings, begun);
        Conclude();
    }

    /// <summary>Without data, a restart or a new setting, it only looks.</summary>
    public void Update(MonitorState held, Feed feed, bool findsSeasons = false)
    {
        MonitorSettings settings = request.Applied(held.Settings);
        bool isLook = feed.IsEmpty && !request.IsFed && Problems.Count == 0;
        feed.Groups.RemoveAll(sample => settings.Excludes(sample.Labels.Group));
        Problems.RemoveAll(problem => settings.Excludes(problem.Group));
        Entry[] all = Array.ConvertAll(held.Series, series => new Entry(series));
        Entry[] watched = Array.FindAll(all, entry => !settings.Excludes(entry.Group));
        Sample[] joining = Match(watched, feed);

        Each(
            watched,
            entry => entry.Group,
            (entry, part) => entry.Update = SeriesUpdate.Of(entry.Series, settings, entry.Rows, request, part)
        );
        if (request.RestartAt is TimePoint time)
        {
            Each(
                Array.FindAll(watched, entry => entry.Update is not null && (isLook || entry.Rows is not null)),
                entry => entry.Group,
                (entry, part) => entry.Update = entry.Update!.RestartedAt(time, settings, request, part)
            );
        }

        Statuses.AddRange(watched.Select(entry => StatusOf(entry, settings, feed)).OfType<MonitorResult>());
        if (Statuses.Count > 0)
        {
            Statuses[0] = MonitorNotes.With(Statuses[0], feed.NoteOnOtherPairs(held.Series));
        }

        WatchedSeries[] after =
        [
            .. all.Select(entry => entry.Update?.Series ?? entry.Series),
            .. Begin([.. joining.Select(sample => new NewSeries(sample, settings.Terms, findsSeasons))], settings),
        ];
        bool mayChange = !feed.IsEmpty || (isLook && request.Alters);
        Changed =
            mayChange && (settings != held.Settings || !after.SequenceEqual(held.Series)) ? new(settings, after) : null;
        Conclude();
    }

    /// <summary>Gives each series its rows, and returns the new groups that are to join.</summary>
    private Sample[] Match(Entry[] watched, Feed feed)
    {
        Array.ForEach(watched, entry => Try(() => entry.Rows = feed.For(entry.Series), entry.Group));
        WatchedSeries[] series = Array.ConvertAll(watched, entry => entry.Series);

        // A file that has none of the watched series is more likely the wrong one than a new feed.
        bool servesAny = watched.Any(entry => entry.Rows is not null);
        Sample[] joining = request.ExpectsAll && (servesAny || watched.Length == 0) ? feed.TakeNewGroups(series) : [];
        Problems.AddRange(feed.Mismatches(series, servesAny, request.ExpectsAll));
        foreach (Entry entry in request.ExpectsAll && !feed.IsEmpty ? watched : [])
        {
            if (entry.Rows is null && !Problems.Exists(problem => problem.Group == entry.Group))
            {
                string message = "The data no longer have this series. If that is meant, give its name in -Exclude.";
                Problems.Add((entry.Group, new(ErrorId.GroupNotFound, message)));
            }
        }

        return joining;
    }

    private WatchedSeries[] Begin(NewSeries[] all, MonitorSettings settings)
    {
        SeriesUpdate?[] updates = new SeriesUpdate[all.Length];
        Each(
            [.. all.Index()],
            own => own.Item.Sample.Labels.Group,
            (own, part) => updates[own.Index] = own.Item.Begin(settings, request, part)
        );
        SeriesUpdate[] begun = [.. updates.OfType<SeriesUpdate>()];
        Statuses.AddRange(begun.Select(update => update.Status));
        Calibrated += begun.Length;
        return Array.ConvertAll(begun, update => update.Series);
    }

    /// <summary>A series that could not be updated may still be in alarm, so it is looked at as it is held.</summary>
    private MonitorResult? StatusOf(Entry entry, MonitorSettings settings, Feed feed)
    {
        if (entry.Update is null)
        {
            // Should that fail too, it is most likely for the reason that the run already has.
            MonitorResult? held = null;
            _ = FailureOf(() => held = SeriesUpdate.Of(entry.Series, settings, null, new(), work).Status);
            return held is null ? null : held with { HasFailed = true };
        }

        bool gotNothing = request.IsFed && feed.IsEmpty;
        MonitorResult status = entry.Update.Status with { WasLeftOut = request.IsFed && entry.Rows is null };
        return
            gotNothing
            || Problems.Any(problem => problem.Group is null ? entry.Rows is null : problem.Group == entry.Group)
            ? status with
            {
                HasFailed = true,
            }
            : MonitorNotes.With(status, MonitorNotes.IfIdle(status));
    }

    /// <summary>What only the statuses together can tell.</summary>
    private void Conclude()
    {
        if (Statuses.Count == 0 && Problems.Count == 0)
        {
            Problems.Add((null, new(ErrorId.NoData, "-Exclude leaves no series to watch.")));
        }

        TimePoint front = Statuses
            .Select(status => status.Sample.Times[StrayEnd.LastSolidRow(status.Sample)])
            .DefaultIfEmpty()
            .MaxBy(time => time.Coordinate);
        foreach ((int place, MonitorResult status) in Statuses.Index().ToArray())
        {
            if (!status.Stale && request.HasFallenBehind(status.Sample, front))
            {
                string note =
                    $"The feed is stale: its latest point is {status.Sample.Times[^1]}, and other series reach "
                    + $"{front}. If it has ended, give its name in -Exclude.";
                Statuses[place] = MonitorNotes.With(status with { Stale = true }, note);
            }
        }
    }

    /// <summary>Several series share the threads, and a single one has them all.</summary>
    private void Each<T>(T[] items, Func<T, string?> groupOf, Action<T, Work> step)
    {
        CointegrationException?[] failures = new CointegrationException[items.Length];
        work.For("Series", items.Length, index =>
            failures[index] = FailureOf(() => step(items[index], items.Length > 1 ? work.Serial : work))
        );
        Problems.AddRange(
            items.Zip(failures).Where(own => own.Second is not null).Select(own => (groupOf(own.First), own.Second!))
        );
    }

    private static CointegrationException? FailureOf(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (CointegrationException failure)
        {
            return failure;
        }
    }

    /// <summary>A held series on its way through a run.</summary>
    private sealed class Entry(WatchedSeries series)
    {
        public WatchedSeries Series => series;

        public string? Group => series.Group;

        public Sample? Rows { get; set; }

        public SeriesUpdate? Update { get; set; }
    }
}
