using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import;

/// <summary>Decides which series one table, or several, hold.</summary>
internal static class SeriesImport
{
    private const string EveryOther = "*";

    /// <summary>Gives x alone if the table has a single series or only x was named.</summary>
    public static FoundSeries FromTable(Table table, ReadOptions options, params Table[] controlTables)
    {
        if (options.YColumn == EveryOther && table.Matches(name => name == EveryOther).Length == 0)
        {
            return EachAgainstX(table, options, controlTables);
        }

        // Controls beside x in its rows need no join, and so no times.
        int[] beside = [.. options.ControlColumns.Select(table.TryFind).OfType<int>()];
        bool byColumns = new[] { options.XColumn, options.YColumn }.All(name =>
            name is null || table.TryFind(name) is not null
        );
        return byColumns && controlTables.Length == 0 && beside.Length == options.ControlColumns.Length
            ? Checked(Pair(table, options, beside), options)
            : ControlImport.Attach(Checked(Pair(table, options, []), options), [table], controlTables, options);
    }

    public static FoundSeries FromTables(Table xTable, Table yTable, ReadOptions options, params Table[] controlTables)
    {
        (SeriesSource[] joined, string[] unmatched) = Join(xTable, yTable, options);

        // Two downloads often give their values the same header, and then the files' names say more.
        SeriesLabels Renamed(SeriesLabels labels) =>
            labels.XName != labels.YName || xTable.FileStem == yTable.FileStem
                ? labels
                : labels with
                {
                    XName = xTable.FileStem,
                    YName = yTable.FileStem,
                };
        SeriesSource[] renamed = [.. joined.Select(source => source.Relabelled(Renamed))];
        return ControlImport.Attach(
            Checked(new(renamed, unmatched), options),
            [xTable, yTable],
            controlTables,
            options
        );
    }

    /// <summary>
    /// A file without groups is a group, named after the file, or by its path if another file has the same name.
    /// </summary>
    public static FoundSeries FromFiles(
        IReadOnlyList<string> paths,
        Func<string, Table> read,
        ReadOptions options,
        params Table[] controlTables
    )
    {
        ILookup<string?, string> byStem = paths.ToLookup(
            Path.GetFileNameWithoutExtension,
            StringComparer.OrdinalIgnoreCase
        );
        List<SeriesSource> sources = [];
        List<string> unmatched = [];
        foreach (string path in paths)
        {
            Table table = read(path);
            string name = byStem[Path.GetFileNameWithoutExtension(path)].Count() == 1 ? table.FileStem : path;
            (SeriesSource[] found, string[] leftOut) = FromTable(table, options, controlTables);
            sources.AddRange(found.Select(source => source.Group is null ? source.Named(name) : source));
            unmatched.AddRange(leftOut);
        }

        return new([.. sources], [.. unmatched.Distinct()]);
    }

    /// <summary>A wide table as a panel: each other column of values is the y of a group of its name.</summary>
    private static FoundSeries EachAgainstX(Table table, ReadOptions options, Table[] controlTables)
    {
        int x = table.Find(
            options.XColumn
                ?? throw new CointegrationException(
                    ErrorId.ColumnNotFound,
                    "-YColumn * takes every column but x, so name that with -XColumn."
                )
        );
        IEnumerable<int> controls = options.ControlColumns.Select(table.TryFind).OfType<int>();
        int[] others = [.. new TableSeries(table, options).ValueColumns.Except([x, .. controls])];
        if (others.Length == 0)
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                $"-YColumn * finds no column of values beside {Quote(table.Names[x])}."
            );
        }

        IEnumerable<SeriesSource> OfColumn(int column) =>
            FromTable(table, options with { YColumn = table.Names[column] }, controlTables)
                .Sources.Select(source => source.Named($"{source.Group} {table.Names[column]}".TrimStart()));
        return new([.. others.SelectMany(OfColumn)]);
    }

    /// <summary>
    /// -Group may use a name that only one of the files has. The other's groups are then found by their codes.
    /// </summary>
    private static FoundSeries Join(Table xTable, Table yTable, ReadOptions options)
    {
        SeriesSource[] Xs(params string[] groups) =>
            new TableSeries(xTable, options with { Groups = groups }).ReadOne(options.XColumn, "-XColumn");
        SeriesSource[] Ys(params string[] groups) =>
            new TableSeries(yTable, options with { Groups = groups }).ReadOne(options.YColumn, "-YColumn");
        string[] asked = options.Groups;
        if (
            asked.Length > 0
            && new TableSeries(xTable, options).KnownGroups(asked) is string[] inX
            && new TableSeries(yTable, options).KnownGroups(asked) is string[] inY
            && asked.Except(inX.Intersect(inY)).Any()
        )
        {
            SeriesSource[] Named(string pattern) =>
                inX.Contains(pattern) ? SeriesJoin.Matched(Xs(pattern), Ys("*"), options.Range).Sources
                : inY.Contains(pattern) ? SeriesJoin.Matched(Xs("*"), Ys(pattern), options.Range).Sources
                : [];
            SeriesSource[][] found = Array.ConvertAll(asked, Named);
            if (found.All(some => some.Length > 0))
            {
                return new([.. found.SelectMany(some => some).DistinctBy(source => source.Group)]);
            }
        }

        return SeriesJoin.Groups(Xs(asked), Ys(asked), options.Range);
    }

    private static FoundSeries Pair(Table table, ReadOptions options, int[] controls)
    {
        TableSeries series = new(table, options);
        int? x = options.XColumn is null ? null : table.TryFind(options.XColumn);
        int? y = options.YColumn is null ? null : table.TryFind(options.YColumn);
        if ((options.XColumn is not null && x is null) || (options.YColumn is not null && y is null))
        {
            // The names are not columns, so they may be indicators that pick rows.
            SeriesSource[] xs = series.ReadOne(options.XColumn ?? throw table.NotFound(options.YColumn!), "-XColumn");
            return options.YColumn is null
                ? new(xs)
                : JoinRows(xs, series.ReadOne(options.YColumn, "-YColumn"), options.Range);
        }

        int[] values = x is null || y is null ? [.. series.ValueColumns.Except(controls)] : [];
        int? Called(string name) =>
            table.Matches(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)).Length > 0
                ? table.Find(name)
                : null;
        (x, y) = (x, y) switch
        {
            (null, null) when ColumnFinder.NamedPair(table, values) is (int first, int second) => (first, second),
            (null, null) => Called("X") is int named ? (named, Called("Y")) : (null, null),
            (null, int given) => (
                Called("X")
                    ?? (values.Except([given]).ToArray() is [int other] ? other : throw series.Undecided("-XColumn")),
                y
            ),
            (int given, null) => (x, Called("Y") is int named && named != given ? named : null),
            _ => (x, y),
        };
        const string Both = "-XColumn and -YColumn";
        return x is int column ? new(series.Read(column, y, controls))
            : controls.Length == 0 ? new(series.ReadOne(null, Both))
            : throw series.Undecided(Both);
    }

    /// <summary>Two groups of a panel that were named as x and y make one series, of no group.</summary>
    private static FoundSeries JoinRows(SeriesSource[] xs, SeriesSource[] ys, TimeRange range) =>
        (xs, ys) is ([SeriesSource x], [SeriesSource y]) && x.IsPickedByName && y.IsPickedByName
            ? SeriesJoin.Groups([x.Named(null)], [y.Named(null)], range)
            : SeriesJoin.Groups(xs, ys, range);

    private static FoundSeries Checked(FoundSeries found, ReadOptions options) =>
        options.Groups.Length > 0 && found.Sources is [{ Group: null }]
            ? throw new CointegrationException(
                ErrorId.GroupNotFound,
                $"-Group asks for {ShowList(options.Groups.Select(Quote))}, but no column of groups was found. "
                    + "Name it with -GroupBy."
            )
            : found;
}
