using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Series;

/// <summary>Reads series that each have their own times in one table, and joins them as if each had its file.</summary>
internal sealed class SideBySide(Table table, SeriesBlock[] blocks, TimeRange range)
{
    public SeriesBlock[] Blocks => blocks;

    public string Note =>
        $"The series side by side in {table.Source} each have their own times, and were matched by these, not by row.";

    /// <summary>Null if the table has no such series, or if the user dates its rows by another column.</summary>
    public static SideBySide? Find(Table table, ReadOptions options)
    {
        int[][] found = table.IsOnlyValues ? [] : TimeBlocks.Find(table, options.TimeColumns.Length > 0);
        bool NamesTimes(string name) =>
            table.FindAll(name) is [_, ..] named && named.All(column => TimeBlocks.IsPartOfTime(table, column));
        if (found.Length == 0 || !options.TimeColumns.All(NamesTimes))
        {
            return null;
        }

        return options.GroupColumns.FirstOrDefault(name => table.FindAll(name) is []) is string unknown
            ? throw table.NotFound(unknown)
            : new(table, Array.ConvertAll(found, columns => new SeriesBlock(table, columns, options)), options.Range);
    }

    /// <summary>What each block's reader finds, as columns of the whole table.</summary>
    public int[] Columns(Func<TableSeries, int[]> find) =>
        [.. blocks.SelectMany(block => block.InWhole(find(block.Reader))).Distinct()];

    public SeriesSource[] Read(int x, int? y, int[] controls)
    {
        SeriesBlock home = BlockOf(x);
        int[] others = [.. y is int second ? [second] : Array.Empty<int>(), .. controls];
        if (others.All(column => home.PlaceOf(column) >= 0))
        {
            int? place = y is null ? null : home.PlaceOf(y.Value);
            return home.Reader.Read(home.PlaceOf(x), place, Array.ConvertAll(controls, home.PlaceOf));
        }

        SeriesSource[] Alone(int column) => Read(column, null, []);
        SeriesSource[] joined = Alone(x);
        List<string> notes = [Note];
        foreach ((int index, int column) in others.Index())
        {
            (joined, string[] unmatched) = SeriesJoin.Groups(joined, Alone(column), range, y is null || index > 0);
            if (unmatched.Length > 0)
            {
                notes.Add($"Left out groups that only one of the series has: {ShowList(unmatched.Select(Quote))}.");
            }
        }

        // Each block has brought the notes of the whole table.
        return Array.ConvertAll(joined, source =>
            source.Relabelled(labels => labels with { Notes = [.. notes.Union(labels.Notes)] })
        );
    }

    private SeriesBlock BlockOf(int column) =>
        Array.Find(blocks, block => block.PlaceOf(column) >= 0)
        ?? throw new CointegrationException(
            ErrorId.NoData,
            $"Column {column + 1} of {table.Source} belongs to none of its series."
        );
}
