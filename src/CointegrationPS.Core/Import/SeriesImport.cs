using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Files;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import;

/// <summary>
/// Decides which series some tables hold. A name is sought first in the table that was given for its role, and a table
/// in which nothing is named gives its only series.
/// </summary>
internal sealed class SeriesImport(TableReader[] main, TableReader[] ofControls, ReadOptions options)
{
    /// <summary>Listed files are equals, where the first of two is that of x and the second that of y.</summary>
    private bool AreListed { get; init; }

    /// <summary>For series without a group, if the file is one of several that are read alike.</summary>
    private string? FileName { get; init; }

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
        bool HasAll(TableReader file)
        {
            Roles<Pick>.Asked?[] all = Array.ConvertAll(options.Names, name =>
                SeriesNames.TryFind(name, Ranked([file, .. others]))
            );
            IEnumerable<Pick> named = all.SelectMany(asked => asked is { IsWildcard: false } ? asked.Found : []);
            return all.All(asked => asked is { IsWildcard: false } || asked?.Found.Except(named).Any() == true);
        }

        FoundSeries OfFile(TableReader file, string path) =>
            new SeriesImport([file], others, options) { FileName = options.NewName(NameOf(path, paths)) }.Read();
        return files is [] || files.Any(HasAll)
            ? FoundSeries.Together([.. files.Zip(paths, OfFile)])
            : new SeriesImport(files, others, options) { AreListed = true }.Read();
    }

    /// <summary>
    /// Files that share a name are told apart by their folders, as far as those differ, or else by their endings.
    /// </summary>
    public static string NameOf(string path, string[] paths)
    {
        string stem = FileFormat.StemOf(path);
        string[] alike = [.. paths.Where(other => other != path && LabelText.AreAlike(FileFormat.StemOf(other), stem))];
        int shared = alike.Select(other => path.AsSpan().CommonPrefixLength(other)).Append(path.Length - 1).Min();
        string own = path[(path.LastIndexOfAny(['/', '\\'], shared) + 1)..].Replace('\\', '/');
        bool shareFolder = alike.Select(Path.GetDirectoryName).Contains(Path.GetDirectoryName(path));
        return shareFolder ? own : own[..(own.LastIndexOf('/') + 1)] + stem;
    }

    private static TableReader[] Readers(Table[] tables, ReadOptions options) =>
        Array.ConvertAll(tables, table => new TableReader(table, options));

    private static TableReader[][] Ranked(IEnumerable<TableReader> readers) =>
        [.. readers.Select(reader => new[] { reader })];

    private FoundSeries Read()
    {
        Roles<Pick>.Asked[] Find(string[] names, TableReader[][] readers) =>
            Array.ConvertAll(names, name => SeriesNames.Find(name, readers));
        TableReader[][] ofMain = AreListed ? [main] : Ranked(main);
        Roles<Pick>.Asked[] ys = Find(options.YColumns, [.. ofMain.Reverse(), .. Ranked(ofControls)]);
        bool needsX = options.XColumns is [] && ys.Sum(y => y.Found.Length) > 1 && main[0].Table.Has("X");
        Roles<Pick>.Asked[] xs = Find(needsX ? ["X"] : options.XColumns, [.. ofMain, .. Ranked(ofControls)]);
        Roles<Pick>.Asked[] controls = Find(options.ControlColumns, [.. Ranked(ofControls), .. ofMain]);
        Roles<Pick>[] all = Roles<Pick>.Assign(
            xs,
            ys,
            controls,
            pick => pick.Name,
            pick => pick.Formula is null ? pick.Called("") : pick
        );
        SeriesSource Named(SeriesSource source, string? column) =>
            source.Named(source.Group ?? FileName).Qualified(column is null ? null : options.NewName(column));
        return FoundSeries.Together([.. all.Select(roles => Read(roles).Each(source => Named(source, roles.Name)))]);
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
            IEnumerable<TableReader> used = named.Append(x).Append(y).OfType<Pick>().Select(pick => pick.Home);
            if (!AreListed && main.Except(used).FirstOrDefault() is TableReader idle)
            {
                throw idle.Table.NotFound((idle == main[0] ? options.XColumns : options.YColumns).FirstOrDefault("Y"));
            }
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
