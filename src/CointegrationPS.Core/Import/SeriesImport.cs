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
            new SeriesImport([file], others, options)
                .Read()
                .Each(source => source.Named(source.Group ?? options.NewName(name)));
        return files is [] || files.Any(HasAll)
            ? FoundSeries.Together([
                .. files.Zip(paths, (file, path) => OfFile(file, NameOf(path, file.Table.FileStem, paths))),
            ])
            : new SeriesImport(files, others, options).Read();
    }

    /// <summary>
    /// Files that share a name are told apart by their folders, as far as those differ, or else by their endings.
    /// </summary>
    private static string NameOf(string path, string stem, string[] paths)
    {
        string[] alike =
        [
            .. paths.Where(other =>
                other != path && Path.GetFileName(other).StartsWith($"{stem}.", StringComparison.OrdinalIgnoreCase)
            ),
        ];
        int shared = alike.Select(other => path.AsSpan().CommonPrefixLength(other)).Append(path.Length - 1).Min();
        string own = path[(path.LastIndexOfAny(['/', '\\'], shared) + 1)..].Replace('\\', '/');
        bool shareFolder = alike.Select(Path.GetDirectoryName).Contains(Path.GetDirectoryName(path));
        return shareFolder ? own : own[..(own.LastIndexOf('/') + 1)] + stem;
    }

    private static TableReader[] Readers(Table[] tables, ReadOptions options) =>
        Array.ConvertAll(tables, table => new TableReader(table, options));

    private FoundSeries Read()
    {
        Roles<Pick>.Asked[] Find(string[] names, TableReader[] readers) =>
            Array.ConvertAll(names, name => SeriesNames.Find(name, readers));
        Roles<Pick>.Asked[] ys = Find(options.YColumns, [.. main.Reverse(), .. ofControls]);
        bool needsX = options.XColumns is [] && ys.Sum(y => y.Found.Length) > 1 && main[0].Table.Has("X");
        Roles<Pick>.Asked[] xs = Find(needsX ? ["X"] : options.XColumns, [.. main, .. ofControls]);
        Roles<Pick>.Asked[] controls = Find(options.ControlColumns, [.. ofControls, .. main]);
        Roles<Pick>[] all = Roles<Pick>.Assign(xs, ys, controls, pick => pick.Name);
        return FoundSeries.Together([.. all.Select(roles => Read(roles).Each(source => source.Qualified(roles.Name)))]);
    }

    private FoundSeries Read(Roles<Pick> roles)
    {
        (Pick? x, Pick? y, Pick[] controls, _) = roles;
        Pick[] named = [.. controls.Append(x).Append(y).SelectMany(pick => pick?.Parts ?? [])];
        if (main is [TableReader one])
        {
            (x, y) = UsualPair(one, x, y, named);
            x ??= one.Only(y is null && options.NeedsY != false ? "-XColumn and -YColumn" : "-XColumn", named);
            y = y is null && options.NeedsY == true ? throw one.Undecided("-XColumn and -YColumn") : y;
        }
        else
        {
            TableReader[] free = Array.FindAll(main, file =>
                !(x?.Parts ?? y?.Parts ?? []).Any(part => part.Home == file)
            );
            x ??= free.FirstOrDefault(main[0]).Only("-XColumn", controls);
            y ??= free.LastOrDefault()?.Only("-YColumn", controls);
        }

        // Downloads often give their values the same header, and then the files' names say more.
        static Pick Told(Pick pick, Pick?[] others) =>
            pick.Home.Table.FileStem is [_, ..] stem
            && others.Any(other => other?.Name == pick.Name && other.Home.Table.FileStem != stem)
                ? pick.Called(stem)
                : pick;
        Pick[] unnamed =
        [
            .. ofControls.Except(named.Select(pick => pick.Home)).Select(file => file.Only("-ControlColumn", [])),
        ];
        controls = [.. controls, .. unnamed.Select(control => Told(control, [x, y, .. controls, .. unnamed]))];
        return SeriesAssembly.Of(Told(x, [y]), y is null ? null : Told(y, [x]), controls, options);
    }

    /// <summary>Those that were not named are the columns X and Y, or a pair such as Logx and Logy.</summary>
    private (Pick? X, Pick? Y) UsualPair(TableReader reader, Pick? x, Pick? y, Pick[] named)
    {
        Pick? Free(int column) => named.Contains(reader.At(column)) ? null : reader.At(column);
        Pick? Called(string name) =>
            reader.Table.Names.Contains(name, StringComparer.OrdinalIgnoreCase) ? Free(reader.Table.Find(name)) : null;
        (int X, int Y)? pair = (x ?? y) is null ? ColumnFinder.NamedPair(reader.Table, reader.ValueColumns) : null;
        x ??= pair is null ? Called("X") : Free(pair.Value.X);
        y ??=
            x is null || options.NeedsY == false ? null
            : pair is null ? Called("Y")
            : Free(pair.Value.Y);
        return (x, y);
    }
}
