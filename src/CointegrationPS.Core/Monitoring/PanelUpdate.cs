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

        string watched = ShowList(
            state.Series.Select(series => series.Group is null ? "one series without a name" : Quote(series.Group)),
            8
        );
        IEnumerable<string?> strays = feed.Strays(state.Series).Select(sample => sample.Labels.Group);
        bool servesNone = !feed.Singles.IsEmpty && update.Undelivered.Count == state.Series.Length;
        foreach (string? stray in servesNone ? strays.Append(null) : strays)
        {
            update.Failures.Add(
                (
                    stray,
                    new CointegrationException(
                        ErrorId.GroupNotFound,
                        $"The monitor does not have this series. It watches: {watched}."
                    )
                )
            );
        }

        return update;
    }
}
