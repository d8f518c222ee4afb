using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import;

/// <summary>
/// Joins controls to x and y on group and time. A name is sought in the controls' own files, and then in those of x and
/// y. A control file in which nothing is named gives its only series.
/// </summary>
internal static class ControlImport
{
    public static FoundSeries Attach(FoundSeries found, Table[] main, Table[] own, ReadOptions options)
    {
        if (own.Length + options.ControlColumns.Length == 0)
        {
            return found;
        }

        Table[] tables = [.. own, .. main];
        TableSeries[] readers = Array.ConvertAll(tables, table => new TableSeries(table, options));
        int Holder(string name) =>
            Array.FindIndex(readers, reader => reader.Has(name)) is int index and >= 0
                ? index
                : throw tables[0].NotFound(name);
        (int Table, string? Name)[] named = [.. options.ControlColumns.Select(name => (Holder(name), (string?)name))];
        IEnumerable<int> unnamed = Enumerable.Range(0, own.Length).Except(named.Select(control => control.Table));
        foreach ((int table, string? name) in named.Concat(unnamed.Select(index => (index, (string?)null))))
        {
            SeriesSource[] control = readers[table].ReadOne(name, "-ControlColumn");
            if (name is null && IsAlike(readers[table], readers, tables[table]))
            {
                string stem = tables[table].FileStem;
                control = Array.ConvertAll(control, source =>
                    source.Relabelled(labels => labels with { XName = stem })
                );
            }

            FoundSeries joined = SeriesJoin.Groups(found.Sources, control, options.Range, asControl: true);
            found = joined with { Unmatched = [.. found.Unmatched.Union(joined.Unmatched)] };
        }

        return found;
    }

    /// <summary>Downloads often give their values the same header, and then the file's name says more.</summary>
    private static bool IsAlike(TableSeries reader, TableSeries[] readers, Table table) =>
        table.Subject is null
        && reader.ValueColumns.Any(column => readers.Any(other => other != reader && other.Has(table.Names[column])));
}
