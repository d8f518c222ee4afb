using System.IO.Enumeration;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import;

/// <summary>All the series that a table holds: its columns of values, in each of its groups.</summary>
internal static class EverySeries
{
    /// <summary>The check gets their number, as early as it is known.</summary>
    public static SeriesSource[] Of(Table table, TableSeries series, string[] patterns, Action<int> check)
    {
        int[] Named(string pattern) =>
            table.Matches(name => name.Equals(pattern, StringComparison.OrdinalIgnoreCase)) is [_, ..] exact ? exact
            : Array.FindAll(series.ValueColumns, column =>
                FileSystemName.MatchesSimpleExpression(pattern, table.Names[column])
            )
                is [_, ..] found
                ? found
            : [table.Find(pattern)];
        int[] columns = patterns.Length == 0 ? series.ValueColumns : [.. patterns.SelectMany(Named).Distinct()];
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
                series.Read(column, null).Select(source => source.Named(Unique(NameOf(source, column))))
            ),
        ];
        check(all.Length);
        return all;
    }
}
