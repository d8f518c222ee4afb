using System.IO.Enumeration;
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

    public TableSeries(Table table, ReadOptions options)
    {
        (_table, _options) = (table, options);
        _timeColumns =
            options.TimeColumns.Length > 0 ? Array.ConvertAll(options.TimeColumns, table.Find)
            : table.IsOnlyValues ? []
            : ColumnFinder.Time(table);
        _times = _timeColumns.Length == 0 ? null : new TimeColumn(table, _timeColumns, options.Culture);
    }

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns =>
        field ??= ColumnFinder.Values(_table, [.. _timeColumns, .. _options.GroupColumns.Select(_table.Find)]);

    private int[] AllRows => field ??= [.. Enumerable.Range(0, _table.RowCount)];

    private IEnumerable<int> TextColumns =>
        Enumerable.Range(0, _table.Names.Length).Where(column => _table.KindOf(column) == CellKind.Text);

    /// <summary>x, and y if there is one, from columns of this table.</summary>
    public SeriesSource[] Read(int x, int? y, params int[] controls) => Read(AllRows, x, y, NameOf(x), controls);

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

        int[] rows = name is null
            ? AllRows
            : TextColumns
                .Select(label => Array.FindAll(AllRows, row => Matches(name, _table[label][row])))
                .FirstOrDefault(found => found.Length > 0, []);
        int[] values =
            ValueColumns.Length > 1
                ? _table.Matches(other => ColumnNames.Key(other) is "value" or "obsvalue")
                : ValueColumns;
        return values is [int only] && rows.Length > 0
            ? Read(rows, only, null, name ?? NameOf(only))
            : throw (name is null ? Undecided(parameter) : _table.NotFound(name));
    }

    /// <summary>Whether the name is that of a column, or a label of some rows.</summary>
    public bool Has(string name) =>
        _table.TryFind(name) is not null
        || TextColumns.Any(label => AllRows.Any(row => Matches(name, _table[label][row])));

    public CointegrationException Undecided(string parameters) =>
        new(
            ErrorId.AmbiguousColumn,
            $"It is not clear which values to read from {_table.Source}. "
                + $"Choose with {parameters}. Its columns are: {_table.ColumnList}."
        );

    private static bool Matches(string pattern, object? cell) =>
        Cell.TextOf(cell) is string text
        && (
            text.Equals(pattern, StringComparison.OrdinalIgnoreCase)
            || FileSystemName.MatchesSimpleExpression(pattern, text)
        );

    private string NameOf(int column) =>
        ColumnNames.Key(_table.Names[column]) == "value"
            ? _table.Subject ?? _table.Names[column]
            : _table.Names[column];

    private SeriesSource[] Read(int[] rows, int x, int? y, string xName, params int[] controls)
    {
        NumberColumn[] others = Array.ConvertAll(controls, column => new NumberColumn(
            _table,
            column,
            _options.Culture
        ));
        NumberColumn xs = new(_table, x, _options.Culture);
        NumberColumn? ys = y is null ? null : new NumberColumn(_table, y.Value, _options.Culture);
        string[] notes =
        [
            .. _table.Notes,
            .. _times?.Notes ?? [],
            .. _times is null && _table.EmptyLines > 0
                ?
                [
                    $"Skipped {ShowCount(_table.EmptyLines, "empty line")} inside {_table.Source}; "
                        + "write NA where a value is missing.",
                ]
                : Array.Empty<string>(),
        ];
        return
        [
            .. Split(rows)
                .Select(group => new SeriesSource(group.Name, () =>
                    new RawSeries(
                        new SeriesLabels(group.Name, xName, y is null ? "Y" : NameOf(y.Value)) { Notes = notes },
                        [
                            .. group.Rows.Select(
                                (row, position) => _times?[row] ?? new TimePoint(TimeUnit.Row, position + 1)
                            ),
                        ],
                        Array.ConvertAll(group.Rows, row => xs[row]),
                        ys is null ? null : Array.ConvertAll(group.Rows, row => ys[row]),
                        i => _table.Place(group.Rows[i])
                    )
                    {
                        Controls =
                        [
                            .. controls.Zip(others, (column, values) =>
                                new Control(NameOf(column), Array.ConvertAll(group.Rows, row => values[row]))
                            ),
                        ],
                    }
                )),
        ];
    }

    private (string? Name, int[] Rows)[] Split(int[] rows)
    {
        int[] columns =
            _options.GroupColumns.Length > 0 ? Array.ConvertAll(_options.GroupColumns, _table.Find)
            : _table.IsOnlyValues ? []
            : ColumnFinder.Group(_table, rows, _times);
        if (columns.Length == 0)
        {
            return [(null, rows)];
        }

        string Label(int row) =>
            columns.Length == 1
                ? Cell.TextOf(_table[columns[0]][row])
                : string.Join(", ", columns.Select(column => Cell.TextOf(_table[column][row])));
        (string Name, int[] Rows)[] groups =
        [
            .. rows.GroupBy(Label, StringComparer.OrdinalIgnoreCase).Select(group => (group.Key, group.ToArray())),
        ];
        if (
            groups.Length > 1
            && Array.Find(groups, group => group.Name.Length == 0).Rows is [int unlabelled, ..]
            && _options.Groups.Length == 0
        )
        {
            throw new CointegrationException(
                ErrorId.MissingValue,
                $"{Quote(_table.Names[columns[0]])} is empty in {_table.Place(unlabelled)}; every row needs its group."
            );
        }

        return
        [
            .. (
                _options.Groups.Length == 0
                    ? groups
                    : _options.Groups.SelectMany(pattern => Select(groups, pattern)).Distinct()
            ).Select(group => ((string?)group.Name, group.Rows)),
        ];
    }

    /// <summary>By the group's name, or else by another of its labels, such as a country code.</summary>
    private (string Name, int[] Rows)[] Select((string Name, int[] Rows)[] groups, string pattern)
    {
        (string Name, int[] Rows)[] found = Array.FindAll(groups, group => Matches(pattern, group.Name));
        found =
            found.Length > 0
                ? found
                : Array.FindAll(groups, group =>
                    TextColumns.Any(column => Matches(pattern, _table[column][group.Rows[0]]))
                );
        IEnumerable<string> closestFirst = groups
            .Select(group => group.Name)
            .OrderByDescending(name => name.ToUpperInvariant().AsSpan().CommonPrefixLength(pattern.ToUpperInvariant()));
        return found.Length > 0
            ? found
            : throw new CointegrationException(
                ErrorId.GroupNotFound,
                $"There is no group {Quote(pattern)} in {_table.Source}. It has: "
                    + $"{ShowList(closestFirst.Select(Quote), 8)}."
            );
    }
}
