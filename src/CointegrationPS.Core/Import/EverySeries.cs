using CointegrationPS.Import.Series;

namespace CointegrationPS.Import;

/// <summary>All the series that a table holds: its columns of values, in each of its groups.</summary>
internal static class EverySeries
{
    /// <summary>The check gets their number, as early as it is known.</summary>
    public static SeriesSource[] Of(TableReader reader, string[] names, ReadOptions options, Action<int> check)
    {
        IEnumerable<Pick> Named(string name) =>
            reader.Table.FindAll(name) is [_, _, ..] alike
                ? alike.Select(reader.At)
                : SeriesNames.Find(name, [reader]).Found;
        Pick[] picks = [.. names is [] ? reader.ValueColumns.Select(reader.At) : names.SelectMany(Named).Distinct()];
        check(picks.Length);
        Dictionary<string, int> seen = [];
        SeriesSource Unique(SeriesSource source) =>
            (seen[source.Group!] = seen.GetValueOrDefault(source.Group!) + 1) is > 1 and int count
                ? source.Named($"{source.Group} ({count})")
                : source;
        IEnumerable<SeriesSource> OfPick(Pick pick) =>
            from source in SeriesAssembly.Of(pick, null, [], options).Sources
            select Unique(source.Qualified(picks.Length > 1 || source.Group is null ? pick.Name : null));
        SeriesSource[] all = [.. picks.SelectMany(OfPick)];
        check(all.Length);
        return all;
    }
}
