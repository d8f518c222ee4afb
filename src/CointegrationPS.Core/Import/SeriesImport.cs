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

    /// <summary>Files are joined if none has all that is named. Otherwise one without groups is a group.</summary>
    public static FoundSeries FromFiles(string[] paths, Table[] tables, ReadOptions options, params Table[] controls)
    {
        (TableReader[] files, TableReader[] others) = (Readers(tables, options), Readers(controls, options));
        bool HasAll(TableReader file) =>
            options.Names.All(name => SeriesNames.TryFind(name, [file, .. others]) is not null);
        FoundSeries OfFile(TableReader file, string name) =>
            new SeriesImport([file], others, options).Read().Each(source => source.Named(source.Group ?? name));
        return files is [] || files.Any(HasAll)
            ? FoundSeries.Together([.. files.Zip(Told(paths, tables), OfFile)])
            : new SeriesImport(files, others, options).Read();
    }

    /// <summary>Files that share a name are told apart by their folders, as far as those differ.</summary>
    private static IEnumerable<string> Told(string[] paths, Table[] tables)
    {
        ILookup<string, string> byStem = tables
            .Zip(paths)
            .ToLookup(file => file.First.FileStem, file => file.Second, StringComparer.OrdinalIgnoreCase);
        return tables.Zip(paths, (table, path) =>
        {
            string[] alike = [.. byStem[table.FileStem].Except([path])];
            int shared = alike.Select(other => path.AsSpan().CommonPrefixLength(other)).Append(path.Length - 1).Min();
            string own = path[(path.LastIndexOfAny(['/', '\\'], shared) + 1)..].Replace('\\', '/');
            return alike.Any(other => Path.GetDirectoryName(other) == Path.GetDirectoryName(path))
                ? own
                : own[..(own.LastIndexOf('/') + 1)] + table.FileStem;
        });
    }

    private static TableReader[] Readers(Table[] tables, ReadOptions options) =>
        Array.ConvertAll(tables, table => new TableReader(table, options));

    private FoundSeries Read()
    {
        Roles<Pick>.Asked[] Find(string[] names, TableReader[] readers) =>
            Array.ConvertAll(names, name => SeriesNames.Find(name, readers));
        Roles<Pick>.Asked[] ys = Find(options.YColumns, [.. main.Reverse(), .. ofControls]);
        Roles<Pick>[] all = Roles<Pick>.Assign(
            Find(
                options.XColumns is [] && ys.Sum(y => y.Found.Length) > 1 && main[0].Table.Has("X")
                    ? ["X"]
                    : options.XColumns,
                [.. main, .. ofControls]
            ),
            ys,
            Find(options.ControlColumns, [.. ofControls, .. main]),
            pick => pick.Name
        );
        return FoundSeries.Together([.. all.Select(roles => Read(roles).Each(source => source.Qualified(roles.Name)))]);
    }

    private FoundSeries Read(Roles<Pick> roles)
    {
        (Pick? x, Pick? y, Pick[] controls, _) = roles;
        Pick[] named = [.. new[] { x, y }.OfType<Pick>().Concat(controls).SelectMany(pick => pick.Parts)];
        bool IsUnused(TableReader reader) => !named.Any(reader.Holds);
        if (main is [TableReader one])
        {
            (x, y) = UsualPair(one, x, y, named);
            x ??= one.Only(y is null && options.NeedsY != false ? "-XColumn and -YColumn" : "-XColumn", named);
            y = y is null && options.NeedsY == true ? throw one.Undecided("-XColumn and -YColumn") : y;
        }
        else
        {
            TableReader[] free = Array.FindAll(main, file => !(x?.Parts ?? y?.Parts ?? []).Any(file.Holds));
            x ??= free.FirstOrDefault(main[0]).Only("-XColumn", controls);
            y ??= free.LastOrDefault()?.Only("-YColumn", controls);
        }

        // Downloads often give their values the same header, and then the files' names say more.
        Pick Told(Pick pick, Pick?[] others) =>
            others.Any(other => other?.Name == pick.Name && other.Reader.Table.FileStem != pick.Reader.Table.FileStem)
                ? pick with
                {
                    Name = pick.Reader.Table.FileStem,
                }
                : pick;
        Pick[] unnamed = [.. ofControls.Where(IsUnused).Select(reader => reader.Only("-ControlColumn", []))];
        return SeriesAssembly.Of(
            Told(x, [y]),
            y is null ? null : Told(y, [x]),
            [.. controls, .. unnamed.Select(control => Told(control, [x, y, .. controls, .. unnamed]))],
            options
        );
    }

    /// <summary>Those that were not named are the columns X and Y, or a pair such as Logx and Logy.</summary>
    private (Pick? X, Pick? Y) UsualPair(TableReader reader, Pick? x, Pick? y, Pick[] named)
    {
        Pick? Free(int column) => named.Contains(reader.At(column)) ? null : reader.At(column);
        Pick? Called(string name) =>
            reader.Table.Names.Contains(name, StringComparer.OrdinalIgnoreCase) ? Free(reader.Table.Find(name)) : null;
        (x, y) =
            (x, y) is (null, null)
            && ColumnFinder.NamedPair(reader.Table, reader.ValueColumns) is (int first, int second)
                ? (Free(first), Free(second))
                : (x ?? Called("X"), y ?? ((x ?? Called("X")) is null ? null : Called("Y")));
        return (x, options.NeedsY == false ? null : y);
    }
}
