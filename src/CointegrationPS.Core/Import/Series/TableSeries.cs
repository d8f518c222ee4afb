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

    public TableSeries(Table table, ReadOptions options)
    {
        (_table, _options) = (table, options);
        TimeColumns =
            options.TimeColumns.Length > 0 ? table.FindEach(options.TimeColumns, options.Wildcard)
            : table.IsOnlyValues ? []
            : ColumnFinder.Time(table);
        TimeUnit? preferred = options.Frequency is SeriesFrequency asked ? FrequencyConverter.UnitOf(asked) : null;
        _times = TimeColumns is [] ? null : new TimeColumn(table, TimeColumns, options.Culture, preferred);
        if (_times is null && table.IsFromFile)
        {
            UnknownTimes.RequireNotBackwards(table);
        }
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
    private int[] TimesInDoubt => field ??= OtherTimes.InDoubt(_table, TimeColumns);

    private string[] NoteIfStacked => field ??= GroupColumns is [] ? GroupFinder.NoteIfStacked(_table, AllRows) : [];

    /// <summary>Found once, since they are the same for every column.</summary>
    private GroupRows[] AllGroups => field ??= GroupRows.Split(_table, AllRows, GroupColumns, _options);

    public int[] RowsLabelled(string label) =>
        [.. ByLabel.Select(rows => rows[label]).FirstOrDefault(rows => rows.Any(), [])];

    /// <summary>The picks share their rows. The first becomes x, and the others its controls.</summary>
    public SeriesSource[] Read(Pick[] picks)
    {
        int[] rows = picks[0].Label is string label ? RowsLabelled(label) : AllRows;
        ValueColumn[] columns = Array.ConvertAll(picks, pick => new ValueColumn(
            _table,
            pick.Column,
            pick.Name,
            _options.Culture
        ));

        RawSeries ReadGroup(GroupRows group)
        {
            List<string?> notes = [.. Notes(Array.ConvertAll(picks, pick => pick.Column))];
            TimePoint[] times = FirstDays.Marked([
                .. group.Rows.Select((row, position) => _times?[row] ?? new TimePoint(TimeUnit.Row, position + 1)),
            ]);
            Control[] read = Array.ConvertAll(columns, column => new Control(
                column.Name,
                column.Read(group.Rows, notes)
            ));
            IEnumerable<Interleaving> unused =
                group.Name is not null ? []
                : rows == AllRows ? AllLabels
                : Interleaving.Of(_table, rows, _times);
            notes.Add(
                unused.Select(one => one.Note(read[0].Values, read[0].Name)).FirstOrDefault(note => note is not null)
            );
            SeriesLabels labels = new(group.Name, read[0].Name, "Y")
            {
                Notes = [.. notes.OfType<string>()],
                TimeColumns = Array.ConvertAll(TimeColumns, time => _table.Names[time]),
            };
            RawSeries series = new(labels, times, read[0].Values, null, i => _table.Place(group.Rows[i]))
            {
                Controls = read[1..],
            };
            return FrequencyConverter.Apply(RepeatedTimes.Settle(series, _options), _options);
        }

        return Array.ConvertAll(
            rows == AllRows ? AllGroups : GroupRows.Split(_table, rows, GroupColumnsOf(rows), _options),
            group => new SeriesSource(group.Name, () => ReadGroup(group)) { Codes = group.Codes, Labels = group.Labels }
        );
    }

    /// <summary>Piped objects with nothing but their values have no time that could have been missed.</summary>
    public IEnumerable<string> Notes(int[] read)
    {
        if (_times is not null)
        {
            IEnumerable<string> InDoubt(int other) =>
                (read.Length > 0 ? read : ValueColumns)
                    .Where(column => column > other)
                    .Take(1)
                    .Select(column => OtherTimes.Note(_table, TimeColumns[0], other, column));
            return [.. _table.Notes, .. _times.Notes, .. TimesInDoubt.SelectMany(InDoubt)];
        }

        bool mayHaveTimes =
            _table.IsFromFile || (!_table.IsOnlyValues && _table.Names.Length > read.Length + GroupColumns.Length);
        string inOrder =
            $"No time was recognised in {_table.Source}, so its rows are taken in their order, oldest first. "
            + "If it has times, name them with -TimeColumn.";
        string skipped =
            $"Skipped {ShowCount(_table.EmptyLines, "empty line")} inside {_table.Source}; "
            + "write NA where a value is missing.";
        string[] notes = mayHaveTimes ? [inOrder, .. NoteIfStacked, .. _table.Notes] : [.. _table.Notes];
        return _table.EmptyLines > 0 ? [.. notes, skipped] : notes;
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
