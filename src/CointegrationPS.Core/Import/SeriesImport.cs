using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import;

/// <summary>
/// Decides which series some tables hold. A name is sought first in the table that was given for its role, and a table
/// in which nothing is named gives its only series.
/// </summary>
internal sealed class SeriesImport(TableReader[] main, TableReader[] ofControls, ReadOptions options)
{
    /// <summary>Gives x alone if the table has a single series or only x was named.</summary>
    public static FoundSeries FromTable(Table table, ReadOptions options, params Table[] controls) =>
        FromTables([table], options, controls);

    /// <summary>The first table is that of x, and the last that of y.</summary>
    public static FoundSeries FromTables(Table[] tables, ReadOptions options, params Table[] controls) =>
        new SeriesImport(Readers(tables, options), Readers(controls, options), options).Read();

    /// <summary>
    /// A file without groups is a group, named after the file, or by its path if another file has the same name.
    /// </summary>
    public static FoundSeries FromFiles(
        IReadOnlyList<string> paths,
        Table[] tables,
        ReadOptions options,
        params Table[] controls
    )
    {
        ILookup<string?, string> byStem = paths.ToLookup(
            Path.GetFileNameWithoutExtension,
            StringComparer.OrdinalIgnoreCase
        );
        FoundSeries OfFile(string path, Table table)
        {
            string name = byStem[Path.GetFileNameWithoutExtension(path)].Count() == 1 ? table.FileStem : path;
            return FromTable(table, options, controls).Each(source => source.Named(source.Group ?? name));
        }

        return FoundSeries.Together([.. paths.Zip(tables, OfFile)]);
    }

    private static TableReader[] Readers(Table[] tables, ReadOptions options) =>
        Array.ConvertAll(tables, table => new TableReader(table, options));

    private FoundSeries Read()
    {
        Pick[] controls = [.. options.ControlColumns.Select(name => Find(name, [.. ofControls, .. main]))];
        Pick? x = options.XColumn is null ? null : Find(options.XColumn, [.. main, .. ofControls]);
        if (options.YColumn == "*" && main[0].Table.TryFind("*") is null)
        {
            Pick[] ys = x is null ? [] : [.. main[0].ValueColumns.Select(main[0].At).Except([x, .. controls])];
            return ys is []
                ? throw new CointegrationException(
                    ErrorId.ColumnNotFound,
                    "-YColumn * takes every column but x, so name that with -XColumn."
                )
                : FoundSeries.Together([
                    .. ys.Select(y =>
                        Read(x, y, controls).Each(source => source.Named($"{source.Group} {y.Name}".TrimStart()))
                    ),
                ]);
        }

        return Read(
            x,
            options.YColumn is null ? null : Find(options.YColumn, [.. main.Reverse(), .. ofControls]),
            controls
        );
    }

    private Pick Find(string name, TableReader[] readers) =>
        readers.Select(reader => reader.Find(name)).FirstOrDefault(pick => pick is not null)
        ?? readers[0]
            .At(
                readers[0].Table.FindEach([name], options.Wildcard) is [int only]
                    ? only
                    : throw readers[0].Table.NotFound(name)
            );

    private FoundSeries Read(Pick? x, Pick? y, Pick[] controls)
    {
        Pick[] named = [.. new[] { x, y }.OfType<Pick>(), .. controls];
        bool IsUnused(TableReader reader) => !named.Any(reader.Holds);
        if (main is [TableReader one])
        {
            (x, y) = UsualPair(one, x, y, named);
            x ??= one.Only(y is null && options.NeedsY != false ? "-XColumn and -YColumn" : "-XColumn", named);
            y = y is null && options.NeedsY == true ? throw one.Undecided("-XColumn and -YColumn") : y;
        }
        else
        {
            x ??= main[0].Only("-XColumn", controls);
            y ??= main[^1].Only("-YColumn", controls);
        }

        // Downloads often give their values the same header, and then the files' names say more.
        Pick[] all =
        [
            x,
            .. y is null ? [] : new[] { y },
            .. controls,
            .. ofControls.Where(IsUnused).Select(reader => reader.Only("-ControlColumn", [])),
        ];
        bool IsAlike(Pick pick, Pick other) =>
            pick.Name == other.Name && pick.Reader.Table.FileStem != other.Reader.Table.FileStem;
        Pick Told(Pick pick, IEnumerable<Pick> others) =>
            others.Any(other => IsAlike(pick, other)) ? pick with { Name = pick.Reader.Table.FileStem } : pick;
        Pick[] pair = all[..(y is null ? 1 : 2)];
        return SeriesAssembly.Of(
            Told(x, pair),
            y is null ? null : Told(y, pair),
            [.. controls, .. all[(pair.Length + controls.Length)..].Select(control => Told(control, all))],
            options
        );
    }

    /// <summary>Those that were not named are the columns X and Y, or a pair such as Logx and Logy.</summary>
    private (Pick? X, Pick? Y) UsualPair(TableReader reader, Pick? x, Pick? y, Pick[] named)
    {
        Table table = reader.Table;
        Pick? Called(string name) =>
            table.Names.Contains(name, StringComparer.OrdinalIgnoreCase)
            && reader.Find(name) is Pick pick
            && !named.Contains(pick)
                ? pick
                : null;
        (Pick? first, Pick? second) =
            (x, y) is (null, null)
            && ColumnFinder.NamedPair(table, reader.ValueColumns) is (int one, int other)
            && !named.Intersect([reader.At(one), reader.At(other)]).Any()
                ? (reader.At(one), reader.At(other))
                : (x ?? Called("X"), y ?? Called("Y"));
        return (first, options.NeedsY == false || (first ?? y) is null ? null : second);
    }
}
