using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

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

    public IEnumerable<string> Notes => _blocks.SelectMany(block => block.Series.Value.Notes()).Distinct();

    private ILookup<string, int>[] ByLabel => _blocks is [var only] ? only.Series.Value.ByLabel : [];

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

    /// <summary>
    /// By a column's name; by a label that picks rows of a long table, alone or with a column as in 'AAA Close'; or by
    /// the file's name.
    /// </summary>
    public Pick? Find(string name)
    {
        string[] words = LabelText.Plain(name).Split(' ');
        Pick? Both(string[] label, string[] column) =>
            Table.FindAll(string.Join(' ', column)) is [int found]
            && LabelCalled(string.Join(' ', label)) is string known
                ? At(found) with
                {
                    Name = name,
                    Label = known,
                }
                : null;
        return Table.TryFind(name) is int column ? At(column)
            : LabelCalled(string.Join(' ', words)) is string label ? Labelled(label) with { Name = name }
            : Enumerable
                .Range(1, words.Length - 1)
                .Select(cut => Both(words[..cut], words[cut..]) ?? Both(words[cut..], words[..cut]))
                .FirstOrDefault(pick => pick is not null)
                ?? (
                    LabelText.AreAlike(name, Table.FileStem)
                        ? Only("the name of a column", []) with
                        {
                            Name = name,
                        }
                        : null
                );
    }

    /// <summary>Columns of values, or else labels. Beside a label that is named, its fellows come first.</summary>
    public Pick[] Matching(string pattern)
    {
        Predicate<string> matches = _options.Wildcard(LabelText.Plain(pattern));
        IEnumerable<Pick[]> Labels(IEnumerable<ILookup<string, int>> columns) =>
            columns.Select(labels =>
                labels
                    .Where(rows => rows.Key.Length > 0 && matches(rows.Key))
                    .Select(rows => Labelled(rows.Key))
                    .ToArray()
            );
        return Labels(
                ByLabel.Where(labels => _options.Names.Any(name => labels.Contains(name) && Table.FindAll(name) is []))
            )
            .Append([.. ValueColumns.Where(column => matches(LabelText.Plain(Table.Names[column]))).Select(At)])
            .Concat(Labels(ByLabel))
            .FirstOrDefault(picks => picks.Length > 0, []);
    }

    /// <summary>The one series that the table holds beside those taken.</summary>
    public Pick Only(string parameters, Pick[] taken, string? word = null)
    {
        int[] others = Array.FindAll(ValueColumns, column =>
            !taken.Any(pick => pick.Reader == At(column).Reader && pick.Column == At(column).Column)
        );
        bool IsUsual(int column) =>
            ColumnNames.Key(Table.Names[column]) is string key
            && (key is "value" or "obsvalue" || (word is not null && key.Contains(word)));
        return (others.Length > 1 && _blocks.Length == 1 ? Array.FindAll(others, IsUsual) : others) is [int only]
            ? At(only)
            : throw Undecided(parameters);
    }

    public CointegrationException Undecided(string parameters) =>
        new(
            _options.NeedsY is null ? ErrorId.AmbiguousColumn : ErrorId.ColumnNotFound,
            $"It is not clear which values to read from {Table.Source}. "
                + $"Choose with {parameters}. Its columns are: {Table.ColumnList}."
        );

    private string? LabelCalled(string name) =>
        ByLabel
            .FirstOrDefault(labels => name.Length > 0 && labels.Contains(name))
            ?.First(rows => rows.Key.Equals(name, StringComparison.OrdinalIgnoreCase))
            .Key;

    /// <summary>Of a ticker's columns, its closing price is the usual one.</summary>
    private Pick Labelled(string label) =>
        Only($"a name such as {Quote($"{label} {Table.Names[ValueColumns.LastOrDefault()]}")}", [], "close") with
        {
            Name = label,
            Label = label,
        };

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
