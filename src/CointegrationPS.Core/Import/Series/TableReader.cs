using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Finds the series of a table by name. Series that stand side by side, each with its own times, are blocks that are
/// read as if each had its file.
/// </summary>
internal sealed class TableReader
{
    private readonly ReadOptions _options;

    /// <summary>Read on demand, so that one block's bad times need not stop the others.</summary>
    private readonly (int[] Columns, Lazy<TableSeries> Series)[] _blocks;

    public TableReader(Table table, ReadOptions options)
    {
        (Table, _options) = (table, options);
        int[][] blocks = TimeBlocks.Find(table, table.FindEach(options.TimeColumns, options.Wildcard, all: true));
        _blocks = blocks is []
            ? [([.. table.Columns], new(() => new(table, options)))]
            : Array.ConvertAll(blocks, columns => (columns, new Lazy<TableSeries>(() => Block(columns))));
    }

    public Table Table { get; }

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns => field ??= Columns(series => series.ValueColumns);

    public IEnumerable<string> Notes => _blocks.SelectMany(block => block.Series.Value.Notes([])).Distinct();

    /// <summary>What each block finds, as columns of the whole table.</summary>
    public int[] Columns(Func<TableSeries, int[]> find) =>
        [.. _blocks.SelectMany(block => find(block.Series.Value).Select(place => block.Columns[place])).Distinct()];

    public bool Holds(Pick pick) =>
        _blocks.Any(block => block.Series.IsValueCreated && block.Series.Value == pick.Reader);

    public Pick At(int column)
    {
        foreach ((int[] columns, Lazy<TableSeries> series) in _blocks)
        {
            if (Array.BinarySearch(columns, column) is int place and >= 0)
            {
                return new(series.Value, place, NameOf(column));
            }
        }

        throw new CointegrationException(
            ErrorId.NoData,
            $"Column {column + 1} of {Table.Source} belongs to none of its series."
        );
    }

    /// <summary>By a column's name, or by a label that picks rows in a table of several indicators.</summary>
    public Pick? Find(string name) =>
        Table.TryFind(name) is int column ? At(column)
        : _blocks is [var only] && only.Series.Value.RowsLabelled(name) is [_, ..]
            ? Only("-XColumn", []) with
            {
                Name = name,
                Label = name,
            }
        : null;

    /// <summary>The one series that the table holds beside those taken.</summary>
    public Pick Only(string parameters, IEnumerable<Pick> taken)
    {
        Pick[] others = [.. ValueColumns.Select(At).Except(taken)];
        Pick[] usual = Array.FindAll(others, pick =>
            ColumnNames.Key(Table.Names[pick.Column]) is "value" or "obsvalue"
        );
        return (others.Length > 1 && _blocks.Length == 1 ? usual : others) is [Pick only]
            ? only
            : throw Undecided(parameters);
    }

    public CointegrationException Undecided(string parameters) =>
        new(
            ErrorId.AmbiguousColumn,
            $"It is not clear which values to read from {Table.Source}. "
                + $"Choose with {parameters}. Its columns are: {Table.ColumnList}."
        );

    /// <summary>A column that was asked for by another row of its heading keeps that name.</summary>
    private string NameOf(int column)
    {
        string name = Table
            .AliasesOf(column)
            .Intersect(_options.Names, StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault()
            ?? Table.Names[column];
        return ColumnNames.Key(name) == "value" ? Table.Subject ?? name : name;
    }

    private TableSeries Block(int[] columns)
    {
        string[] Own(string[] names) =>
            [
                .. names
                    .SelectMany(name => Table.FindEach([name], _options.Wildcard, all: true).Intersect(columns).Take(1))
                    .Select(column => $"{Array.IndexOf(columns, column) + 1}"),
            ];
        return new(
            TimeBlocks.Cut(Table, columns),
            _options with
            {
                TimeColumns = Own(_options.TimeColumns),
                GroupColumns = Own(_options.GroupColumns),
            }
        );
    }
}
