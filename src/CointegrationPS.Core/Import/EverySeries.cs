using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import;

/// <summary>All the series that a table holds: its columns of values, in each of its groups.</summary>
internal static class EverySeries
{
    /// <summary>The check gets their number, as early as it is known.</summary>
    public static SeriesSource[] Of(TableReader reader, string[] patterns, ReadOptions options, Action<int> check)
    {
        Table table = reader.Table;
        int[] Named(string pattern) =>
            table.FindAll(pattern) is [_, ..] exact ? exact
            : table.FindEach([pattern], options.Wildcard).Intersect(reader.ValueColumns).ToArray() is [_, ..] found
                ? found
            : throw table.NotFound(pattern);
        int[] columns = patterns.Length == 0 ? reader.ValueColumns : [.. patterns.SelectMany(Named).Distinct()];
        check(columns.Length);
        Dictionary<string, int> seen = [];
        string Unique(string name) =>
            (seen[name] = seen.GetValueOrDefault(name) + 1) is > 1 and int count ? $"{name} ({count})" : name;
        string NameOf(SeriesSource source, int column) =>
            source.Group is null ? table.Names[column]
            : columns.Length == 1 ? source.Group
            : $"{source.Group} {table.Names[column]}";
        SeriesSource[] all =
        [
            .. columns.SelectMany(column =>
                SeriesAssembly
                    .Of(reader.At(column), null, [], options)
                    .Sources.Select(source => source.Named(Unique(NameOf(source, column))))
            ),
        ];
        check(all.Length);
        return all;
    }
}
