using CointegrationPS.Data;

namespace CointegrationPS.Import.Series;

/// <summary>A group whose values are read on demand, so that one group's bad data need not stop the others.</summary>
internal sealed record SeriesSource(string? Group, Func<RawSeries> Read)
{
    /// <summary>Other labels of the group, by which it is joined where the names differ.</summary>
    public string[] Codes { get; init; } = [];

    /// <summary>Its name, its codes and all else by which -Group may pick it.</summary>
    public string[] Labels { get; init; } = [];

    public SeriesSource Relabelled(Func<SeriesLabels, SeriesLabels> change) =>
        this with
        {
            Read = () => Read().Relabelled(change),
        };

    /// <summary>As one of several series that a list of columns makes of this group.</summary>
    public SeriesSource Qualified(string? column) =>
        column is null || column == Group ? this : Named($"{Group} {column}".TrimStart());

    public SeriesSource Named(string? group) =>
        Relabelled(labels => labels with { Group = group }) with
        {
            Group = group,
        };
}
