using CointegrationPS.Data;

namespace CointegrationPS.Import.Series;

/// <summary>A group whose values are read on demand, so that one group's bad data need not stop the others.</summary>
internal sealed record SeriesSource(string? Group, Func<RawSeries> Read)
{
    public SeriesSource Relabelled(Func<SeriesLabels, SeriesLabels> change) => new(Group, () =>
        {
            RawSeries series = Read();
            return series with { Labels = change(series.Labels) };
        });

    public SeriesSource Named(string group) =>
        Relabelled(labels => labels with { Group = group }) with
        {
            Group = group,
        };
}
