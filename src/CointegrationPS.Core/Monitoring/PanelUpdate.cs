using CointegrationPS.Data;
using CointegrationPS.Foundation;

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
    public bool Changes(MonitorState before) =>
        !State.Series.SequenceEqual(before.Series, ReferenceEqualityComparer.Instance);

    public static PanelUpdate Of(MonitorState state, IReadOnlyList<Sample> delivered, UpdateOptions options, Work work)
    {
        static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);
        PanelUpdate update = new(state with { Series = [.. state.Series] }, [], []);
        foreach ((int index, WatchedSeries series) in state.Series.Index())
        {
            try
            {
                Sample? own = delivered.FirstOrDefault(sample => Same(sample.Labels.Group, series.Group));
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
        foreach (
            Sample stray in delivered.Where(sample =>
                !state.Series.Any(series => Same(sample.Labels.Group, series.Group))
            )
        )
        {
            update.Failures.Add(
                (
                    stray.Labels.Group,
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
