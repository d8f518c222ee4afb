using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>Splits a table into its groups' series.</summary>
internal sealed class TableSeries
{
    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly int[] _timeColumns;
    private readonly TimeColumn? _times;

    /// <summary>If set, the table has no times as a whole, and each block is read on its own.</summary>
    private readonly SideBySide? _sideBySide;

    public TableSeries(Table table, ReadOptions options)
    {
        (_table, _options) = (table, options);
        _sideBySide = SideBySide.Find(table, options);
        _timeColumns =
            _sideBySide is not null ? []
            : options.TimeColumns.Length > 0 ? Array.ConvertAll(options.TimeColumns, table.Find)
            : table.IsOnlyValues ? []
            : ColumnFinder.Time(table);
        TimeUnit? preferred = options.Frequency is SeriesFrequency asked ? FrequencyConverter.UnitOf(asked) : null;
        _times = _timeColumns is [] ? null : new TimeColumn(table, _timeColumns, options.Culture, preferred);
        if (_times is null && _sideBySide is null && table.IsFromFile)
        {
            UnknownTimes.RequireNotBackwards(table);
        }
    }

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns =>
        field ??= _sideBySide?.Columns(block => block.ValueColumns)
            ?? ColumnFinder.Values(_table, [.. _timeColumns, .. _options.GroupColumns.Select(_table.Find)]);

    public int[] TimeColumns => _sideBySide?.Columns(block => block.TimeColumns) ?? _timeColumns;

    private int[] AllRows =>
        field ??= [.. Enumerable.Range(0, _table.RowCount).Where(row => _times?.IsOtherFrequency(row) != true)];

    private int[] UsualGroupColumns => field ??= GroupColumns();

    private Interleaving[] AllLabels => field ??= [.. Interleaving.Of(_table, AllRows, _times)];

    /// <summary>The column of other times that may date the values on its right, if there is one.</summary>
    private int[] TimesInDoubt => field ??= OtherTimes.InDoubt(_table, _timeColumns);

    private string[] NoteIfStacked =>
        field ??= UsualGroupColumns is [] ? GroupFinder.NoteIfStacked(_table, AllRows) : [];

    /// <summary>Found once, since they are the same for every column.</summary>
    private GroupRows[] AllGroups => field ??= Split(AllRows);

    /// <summary>x, and y if there is one, from columns of this table.</summary>
    public SeriesSource[] Read(int x, int? y, params int[] controls) =>
        _sideBySide?.Read(x, y, controls) ?? Read(AllRows, x, y, NameOf(x), controls);

    /// <summary>
    /// One series. The name may be a column's, or a label that picks rows in a table of several indicators; null takes
    /// the only column of values.
    /// </summary>
    public SeriesSource[] ReadOne(string? name, string parameter)
    {
        if (name is not null && _table.TryFind(name) is int column)
        {
            return Read(column, null);
        }

        int[] rows = name is null ? AllRows : RowsLabelled(name);
        int[] values =
            ValueColumns.Length > 1
                ? _table.Matches(other => ColumnNames.Key(other) is "value" or "obsvalue")
                : ValueColumns;
        return values is [int only] && rows.Length > 0 && _sideBySide is null
            ? Read(rows, only, null, name ?? NameOf(only))
            : throw (name is null ? Undecided(parameter) : _table.NotFound(name));
    }

    /// <summary>Whether the name is that of a column, or a label of some rows.</summary>
    public bool Has(string name) => _table.TryFind(name) is not null || RowsLabelled(name).Length > 0;

    public int[] GroupColumns(int[]? rows = null)
    {
        if (_sideBySide is not null)
        {
            return _sideBySide.Columns(block => block.GroupColumns());
        }

        int[] found =
            _options.GroupColumns.Length > 0 ? Array.ConvertAll(_options.GroupColumns, _table.Find)
            : _table.IsOnlyValues ? []
            : GroupFinder.Find(_table, rows ?? AllRows, _times);

        // A wide table with one row has no repeated times to show which column is the group.
        return found.Length == 0 && _options.Groups.Length > 0 && _table.Origin.Shape == "Wide"
            ? [.. _table.TextColumns.Take(1)]
            : found;
    }

    /// <summary>Those of the names or wildcards that pick a group; null if the table has no groups.</summary>
    public string[]? KnownGroups(string[] patterns)
    {
        GroupRows[] groups = GroupRows.Split(_table, AllRows, GroupColumns(), _options with { Groups = ["*"] });
        return groups is [{ Name: null }]
            ? null
            : Array.FindAll(patterns, pattern => GroupRows.Matching(_table, groups, pattern, _options).Length > 0);
    }

    public CointegrationException Undecided(string parameters) =>
        new(
            ErrorId.AmbiguousColumn,
            $"It is not clear which values to read from {_table.Source}. "
                + $"Choose with {parameters}. Its columns are: {_table.ColumnList}."
        );

    /// <summary>A column that was asked for by another row of its heading keeps that name.</summary>
    private string NameOf(int column)
    {
        string?[] asked = [_options.XColumn, _options.YColumn, .. _options.ControlColumns];
        string name = _table.AliasesOf(column).Intersect(asked, StringComparer.OrdinalIgnoreCase).FirstOrDefault()
            ?? _table.Names[column];
        return ColumnNames.Key(name) == "value" ? _table.Subject ?? name : name;
    }

    private int[] RowsLabelled(string name) =>
        _table
            .TextColumns.Select(label => Array.FindAll(AllRows, row => LabelText.Matches(name, _table[label][row])))
            .FirstOrDefault(found => found.Length > 0, []);

    private GroupRows[] Split(int[] rows) => GroupRows.Split(_table, rows, GroupColumns(rows), _options);

    private SeriesSource[] Read(int[] rows, int x, int? y, string xName, params int[] controls)
    {
        ValueColumn Open(int column, string name) => new(_table, column, name, _options.Culture);
        ValueColumn first = Open(x, xName);
        ValueColumn? second = y is int column ? Open(column, NameOf(column)) : null;
        ValueColumn[] others = Array.ConvertAll(controls, control => Open(control, NameOf(control)));
        RawSeries ReadGroup(GroupRows group)
        {
            List<string?> notes = [.. Notes([x, .. y is int other ? [other] : Array.Empty<int>(), .. controls])];
            TimePoint[] times =
            [
                .. group.Rows.Select((row, position) => _times?[row] ?? new TimePoint(TimeUnit.Row, position + 1)),
            ];
            (double[] xs, double[]? ys) = (first.Read(group.Rows, notes), second?.Read(group.Rows, notes));
            Control[] held = Array.ConvertAll(others, other => new Control(other.Name, other.Read(group.Rows, notes)));
            IEnumerable<Interleaving> unused =
                group.Name is not null ? []
                : rows == AllRows ? AllLabels
                : Interleaving.Of(_table, rows, _times);
            notes.Add(unused.Select(one => one.Note(xs, xName)).FirstOrDefault(note => note is not null));
            SeriesLabels labels = new(group.Name, xName, second?.Name ?? "Y")
            {
                Notes = [.. notes.OfType<string>()],
                TimeColumns = Array.ConvertAll(_timeColumns, time => _table.Names[time]),
            };
            RawSeries series = new(labels, times, xs, ys, i => _table.Place(group.Rows[i])) { Controls = held };
            return FrequencyConverter.Apply(RepeatedTimes.Settle(series, _options), _options);
        }

        SeriesSource SourceOf(GroupRows group) =>
            new(group.Name, () => ReadGroup(group))
            {
                Codes = group.Codes,
                IsPickedByName = group.Codes.Prepend(group.Name).Any(label => LabelText.Matches(xName, label)),
            };
        return Array.ConvertAll(rows == AllRows ? AllGroups : Split(rows), SourceOf);
    }

    /// <summary>Piped objects with nothing but their values have no time that could have been missed.</summary>
    public IEnumerable<string> Notes(params int[] read)
    {
        if (_sideBySide is not null)
        {
            return _sideBySide.Blocks.SelectMany(block => block.Reader.Notes()).Prepend(_sideBySide.Note).Distinct();
        }

        if (_times is not null)
        {
            IEnumerable<string> InDoubt(int other) =>
                (read.Length > 0 ? read : ValueColumns)
                    .Where(column => column > other)
                    .Take(1)
                    .Select(column => OtherTimes.Note(_table, _timeColumns[0], other, column));
            return [.. _table.Notes, .. _times.Notes, .. TimesInDoubt.SelectMany(InDoubt)];
        }

        bool mayHaveTimes =
            _table.IsFromFile || (!_table.IsOnlyValues && _table.Names.Length > read.Length + UsualGroupColumns.Length);
        string inOrder =
            $"No time was recognised in {_table.Source}, so its rows are taken in their order, oldest first. "
            + "If it has times, name them with -TimeColumn.";
        string skipped =
            $"Skipped {ShowCount(_table.EmptyLines, "empty line")} inside {_table.Source}; "
            + "write NA where a value is missing.";
        string[] notes = mayHaveTimes ? [inOrder, .. NoteIfStacked, .. _table.Notes] : [.. _table.Notes];
        return _table.EmptyLines > 0 ? [.. notes, skipped] : notes;
    }
}
