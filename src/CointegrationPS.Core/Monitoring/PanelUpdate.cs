using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Monitoring;

/// <summary>
/// One update of all series of a monitor. A series that is refused stays as it was, and the others go on.
/// </summary>
internal sealed record PanelUpdate(
    MonitorState State,
    List<MonitorResult> Results,
    List<(string? Group, CointegrationException Failure)> Failures
)
{
    private const int MostNames = 8;

    /// <summary>The watched series that got nothing, though others did.</summary>
    public List<WatchedSeries> Undelivered { get; } = [];

    public bool Changes(MonitorState before) =>
        !State.Series.SequenceEqual(before.Series, ReferenceEqualityComparer.Instance);

    public static PanelUpdate Of(MonitorState state, Feed feed, UpdateOptions options, Work work)
    {
        PanelUpdate update = new(state with { Series = [.. state.Series] }, [], []);
        foreach ((int index, WatchedSeries series) in state.Series.Index())
        {
            try
            {
                Sample? own = feed.For(series);
                if (own is null && !feed.IsEmpty)
                {
                    update.Undelivered.Add(series);
                }

                (update.State.Series[index], MonitorResult result) = MonitorUpdate.Apply(
                    series,
                    state.Settings,
                    own,
                    options,
                    work
                );
                update.Results.Add(MonitorUpdate.WithNoteIfIdle(result));
            }
            catch (CointegrationException failure)
            {
                update.Failures.Add((series.Group, failure));
            }
        }

        update.Failures.AddRange(feed.Strays(state.Series).Select(stray => (stray.Labels.Group, NotWatched(state))));
        if (feed.Singles.WasDelivered && update.Undelivered.Count == state.Series.Length)
        {
            update.Failures.Add((null, Lacking(state, feed.Singles)));
        }

        if (feed.UnwatchedPairs(state.Series) is [_, ..] others && update.Results is [MonitorResult first, ..])
        {
            string note =
                $"{ShowCount(others.Length, "piped pair")} {(others.Length == 1 ? "is" : "are")} not watched "
                + $"({ShowList(others, 3)}). A monitor keeps the pairs that it was calibrated on.";
            update.Results[0] = first with { OwnNotes = [.. first.OwnNotes, note] };
        }

        return update;
    }

    public static CointegrationException NotWatched(MonitorState state) =>
        new(ErrorId.GroupNotFound, $"The monitor does not have this series. {Watched(state)}");

    private static CointegrationException Lacking(MonitorState state, SingleSeries delivered)
    {
        string[] lacking =
        [
            .. state
                .Series.Select(series => series.AsPair())
                .OfType<(string X, string Y)>()
                .SelectMany(pair => new[] { pair.X, pair.Y })
                .Except(delivered.Names, StringComparer.OrdinalIgnoreCase),
        ];
        string found = delivered.Names.Count == 0 ? "no series" : ShowList(delivered.Names.Select(Quote), MostNames);
        string trouble =
            lacking.Length == 0
                ? "The data have none of the monitor's times, and no later one."
                : $"The data lack {ShowList(lacking.Select(Quote), MostNames)}; they have {found}. "
                    + "To have a file read as the screen reads it, pipe it in from Get-Item.";
        return new(ErrorId.GroupNotFound, $"The monitor got no delivery. {Watched(state)} {trouble}");
    }

    private static string Watched(MonitorState state) =>
        $"It watches: {ShowList(state.Series.Select(NameOf), MostNames)}.";

    private static string NameOf(WatchedSeries series) =>
        series.Group is null ? "one series without a name" : Quote(series.Group);
}
