namespace CointegrationPS.Import.Series;

/// <summary>A group whose values are read on demand, so that one group's bad data need not stop the others.</summary>
/// <param name="Group">Null for a series of no group.</param>
/// <param name="Read">Gives its values.</param>
/// <param name="Codes">Other labels of the group, by which it is joined where the names differ.</param>
/// <param name="Labels">Its name, its codes and all else by which -Group may pick it.</param>
internal sealed record SeriesSource(string? Group, Func<RawSeries> Read, string[] Codes, params string[] Labels)
{
    public SeriesSource Then(Func<RawSeries, RawSeries> change) => this with { Read = () => change(Read()) };

    public SeriesSource Named(string? group) =>
        new(group, () => Read().Relabelled(labels => labels with { Group = group }), Codes, Labels);

    /// <summary>As one of several series that a list of columns makes of this group.</summary>
    public SeriesSource Qualified(string? column) =>
        column is null || column == Group ? this : Named($"{Group} {column}".TrimStart());
}
