using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>Splits a table whose rows have one time each into its groups' series.</summary>
internal sealed class TableSeries
{
    private readonly Table _table;
    private readonly ReadOptions _options;
    private readonly TimeColumn? _times;

    /// <summary>The groups of all rows, which are the same for every column.</summary>
    private (GroupRows[] Groups, Ambiguity? Doubt)? _whole;

    public TableSeries(Table table, ReadOptions options)
    {
        (_table, _options) = (table, options);
        TimeColumns =
            options.TimeColumns.Length > 0 ? table.FindEach(options.TimeColumns, options.Wildcard)
            : table.IsOnlyValues ? []
            : ColumnFinder.Time(table);
        _times = TimeColumns is [] ? null : new TimeColumn(table, TimeColumns, options);
    }

    public Table Table => _table;

    public int[] TimeColumns { get; }

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns => field ??= ColumnFinder.Values(_table, [.. TimeColumns, .. GivenGroupColumns]);

    public int[] GroupColumns => field ??= GroupColumnsOf(AllRows);

    private int[] GivenGroupColumns => _table.FindEach(_options.GroupColumns, _options.Wildcard);

    private int[] AllRows =>
        field ??= [.. Enumerable.Range(0, _table.RowCount).Where(row => _times?.IsOtherFrequency(row) != true)];

    /// <summary>For each column of text or groups, the rows that have each of its labels.</summary>
    public ILookup<string, int>[] ByLabel =>
        field ??= [
            .. _table
                .TextColumns.Union(GroupColumns)
                .Select(column =>
                    AllRows.ToLookup(
                        row => LabelText.Of(_table.LabelsOf(column)[row]),
                        StringComparer.OrdinalIgnoreCase
                    )
                ),
        ];

    private Interleaving[] AllLabels => field ??= [.. Interleaving.Of(_table, AllRows, _times)];

    /// <summary>The column of other times that may date the values on its right, if there is one.</summary>
    private int[] TimesInDoubt =>
        field ??= _times is null || _options.TimeColumns.Length > 0 ? [] : OtherTimes.InDoubt(_table, TimeColumns);

    /// <summary>
    /// What each column says against the order or the unity of rows without times, unless it is read.
    /// </summary>
    private (int Column, Ambiguity Doubt)[] UntimedDoubts =>
        field ??= [
            .. from column in _times is null && !_table.IsOnlyValues ? _table.Columns : []
            let doubt = (_options.NewestFirst ? null : UntimedRows.IfBackwards(_table, column))
                ?? (GroupColumns is [] ? UntimedRows.IfStacked(_table, column, AllRows) : null)
            where doubt is not null
            select (column, doubt),
        ];

    /// <summary>The picks share their rows. The first becomes x, and the others its controls.</summary>
    public SeriesSource[] Read(Pick[] picks)
    {
        int[] rows = picks[0].Label is string label
            ? [.. ByLabel.First(labels => labels.Contains(label))[label]]
            : AllRows;
        (GroupRows[] groups, Ambiguity? ofGroups) =
            rows == AllRows ? _whole ??= Split(rows, GroupColumns) : Split(rows, GroupColumnsOf(rows));
        int[] read = Array.ConvertAll(picks, pick => pick.Column);
        Ambiguity?[] doubts =
        [
            .. _table.Doubts,
            ofGroups,
            .. TimesInDoubt.SelectMany(other =>
                read.Where(column => column > other)
                    .Take(1)
                    .Select(column => OtherTimes.Doubt(_table, TimeColumns[0], other, column))
            ),
            .. UntimedDoubts
                .Where(entry => rows == AllRows && !read.Contains(entry.Column))
                .Select(entry => entry.Doubt),
        ];
        string?[] shared = [.. Notes(read.Length), .. doubts.Select(doubt => doubt?.Settle(_options.AsWritten))];
        ValueColumn[] columns = Array.ConvertAll(picks, pick => new ValueColumn(_table, pick, _options));
        Interleaving[] unused =
            groups is not [{ Name: null }] ? []
            : rows == AllRows ? AllLabels
            : [.. Interleaving.Of(_table, rows, _times)];

        RawSeries ReadGroup(GroupRows group)
        {
            List<string?> notes = [.. shared];
            TimePoint Position(int place) =>
                new(TimeUnit.Row, _options.NewestFirst ? group.Rows.Length - place : place + 1);
            TimePoint[] times = FirstDays.Marked([
                .. group.Rows.Select((row, place) => _times?[row] ?? Position(place)),
            ]);
            bool IsWanted(int place) => _options.Range.Contains(times[place]);
            Control[] values = Array.ConvertAll(columns, column => new Control(
                column.Name,
                column.Read(group.Rows, IsWanted, notes)
            ));
            notes.Add(
                unused
                    .SelectMany(labels => values.Select(own => labels.IfSeveral(own.Values, own.Name)))
                    .FirstOrDefault(doubt => doubt is not null)
                    ?.Settle(_options.AsWritten)
            );
            SeriesLabels labels = new(group.Name, values[0].Name, "Y")
            {
                Notes = [.. notes.OfType<string>()],
                TimeColumns = Array.ConvertAll(TimeColumns, time => _table.Names[time]),
            };
            RawSeries series = new(labels, times, values[0].Values, null, i => _table.Place(group.Rows[i]))
            {
                Controls = values[1..],
            };
            return FrequencyConverter.Apply(RepeatedTimes.Settle(series, _options), _options);
        }

        return Array.ConvertAll(groups, group => new SeriesSource(group.Name, () => ReadGroup(group))
        {
            Codes = group.Codes,
            Labels = group.Labels,
        });
    }

    /// <summary>Piped objects with nothing but their values have no time that could have been missed.</summary>
    public IEnumerable<string> Notes(int columnsRead = 0)
    {
        bool mayHaveTimes =
            _table.IsFromFile || (!_table.IsOnlyValues && _table.Names.Length > columnsRead + GroupColumns.Length);
        string? order = _times is not null
            ? _options.NewestFirst
                ? "-NewestFirst has no effect on rows that have times."
                : null
            : mayHaveTimes && !_options.NewestFirst
                ? $"No time was recognised in {_table.Source}, so its rows are taken in their order, oldest "
                    + "first. If it has times, name them with -TimeColumn."
                : null;
        return _table.Notes.Prepend(order).OfType<string>().Concat(_times?.Notes ?? []);
    }

    private (GroupRows[], Ambiguity?) Split(int[] rows, int[] columns)
    {
        GroupRows[] groups = GroupRows.Split(_table, rows, columns, _options);
        return (
            groups,
            columns is [int found] && _times is not null && _options.GroupColumns is []
                ? GroupFinder.IfSplit(_table, found, Array.ConvertAll(groups, group => group.Rows), _times)
                : null
        );
    }

    private int[] GroupColumnsOf(int[] rows)
    {
        int[] found =
            _options.GroupColumns.Length > 0 || _table.IsOnlyValues
                ? GivenGroupColumns
                : GroupFinder.Find(_table, rows, _times);

        // A wide table with one row has no repeated times to show which column is the group.
        return found.Length == 0 && _options.Groups.Length > 0 && _table.Origin.Shape == "Wide"
            ? [.. _table.TextColumns.Take(1)]
            : found;
    }
}
