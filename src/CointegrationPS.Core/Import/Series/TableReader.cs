using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Finds the series of a table by name. Series that stand side by side, each with its own times, are blocks that are
/// read as if each had its file.
/// </summary>
internal sealed partial class TableReader(Table table, ReadOptions options)
{
    /// <summary>Read on demand, so that one block's bad times need not stop the others.</summary>
    private readonly Dictionary<int[], TableSeries> _read = [];

    public Table Table => table;

    /// <summary>The columns that may hold a series.</summary>
    public int[] ValueColumns => field ??= Columns(series => series.ValueColumns);

    public IEnumerable<string> Notes => Blocks.SelectMany(block => SeriesOf(block).Notes()).Distinct();

    private int[][] Blocks =>
        field ??= TimeBlocks.Find(table, Given(options.TimeColumns)) is [_, ..] several
            ? several
            :
            [
                [.. table.Columns],
            ];

    private ILookup<string, int>[] ByLabel => Blocks is [int[] only] ? SeriesOf(only).ByLabel : [];

    /// <summary>What each block finds, as columns of the whole table.</summary>
    public int[] Columns(Func<TableSeries, int[]> find) =>
        [.. Blocks.SelectMany(block => find(SeriesOf(block)).Select(place => block[place])).Distinct()];

    public int[] BlockOf(int column) =>
        Array.Find(Blocks, block => Array.BinarySearch(block, column) >= 0)
        ?? throw new CointegrationException(ErrorId.NoData, $"Column {column + 1} of {table.Source} is in no series.");

    /// <summary>The picks share their block and their label.</summary>
    public SeriesSource[] Read(Pick[] picks)
    {
        int[] block = BlockOf(picks[0].Column);
        TableSeries series = picks[0].Label is string label ? SeriesOf(block).Labelled(label) : SeriesOf(block);
        return series.Read([.. picks.Select(pick => pick with { Column = Array.BinarySearch(block, pick.Column) })]);
    }

    /// <summary>A column that was asked for by another row of its heading keeps that name.</summary>
    public Pick At(int column)
    {
        IEnumerable<string> asked = table.AliasesOf(column).Intersect(options.Names, StringComparer.OrdinalIgnoreCase);
        string name = asked.FirstOrDefault(table.Names[column]);
        return new(this, column, ColumnNames.Key(name) == "value" ? table.Subject ?? name : name);
    }

    /// <summary>
    /// By a column's name; by a label that picks rows of a long table, or by the file's name. The last two may
    /// stand with a column, as in 'AAA Close'.
    /// </summary>
    public Pick? Find(string name)
    {
        string plain = LabelText.Plain(name).Trim();
        Pick? Both(string label, string column) =>
            table.FindAll(column) is not [int found] ? null
            : Spelled(label) is string known ? new(this, found, name, known)
            : LabelText.AreAlike(label, table.FileStem) ? new(this, found, name)
            : null;
        IEnumerable<int> spaces = Enumerable.Range(0, plain.Length).Where(at => plain[at] == ' ');
        Pick? Split(int at) => Both(plain[..at], plain[(at + 1)..]) ?? Both(plain[(at + 1)..], plain[..at]);
        return table.TryFind(name) is int column ? At(column)
            : Spelled(plain) is string label ? Labelled(label).Called(name)
            : LabelText.AreAlike(name, table.FileStem) ? Only("the name of a column", []).Called(name)
            : spaces.Select(Split).OfType<Pick>().FirstOrDefault();
    }

    /// <summary>Columns of values, or else labels. Beside a label that is named, its fellows come first.</summary>
    public Pick[] Matching(string pattern)
    {
        Predicate<string> matches = options.Wildcard(LabelText.Plain(pattern));
        Pick[] Among(ILookup<string, int> labels) =>
            [.. labels.Select(rows => rows.Key).Where(label => label.Length > 0 && matches(label)).Select(Labelled)];
        bool IsNamed(ILookup<string, int> labels) =>
            options.Names.Any(name => labels.Contains(name) && table.FindAll(name) is []);
        Pick[] columns = [.. ValueColumns.Where(column => matches(LabelText.Plain(table.Names[column]))).Select(At)];
        IEnumerable<Pick[]> ways = ByLabel.Where(IsNamed).Select(Among).Append(columns).Concat(ByLabel.Select(Among));
        return ways.FirstOrDefault(picks => picks.Length > 0, []);
    }

    /// <summary>The one series that the table holds beside those taken.</summary>
    public Pick Only(string parameters, Pick[] taken, bool orClose = false)
    {
        int[] others = [.. ValueColumns.Except(taken.Where(pick => pick.Home == this).Select(pick => pick.Column))];
        bool IsUsual(string key) => key is "value" or "obsvalue" || (orClose && Close().IsMatch(key));
        int[] named = table.Matches(name => IsUsual(ColumnNames.Key(name)));
        others = others.Length > 1 && Blocks.Length == 1 ? [.. others.Intersect(named)] : others;
        return others is [int only] ? At(only) : throw Undecided(parameters);
    }

    public CointegrationException Undecided(string parameters) =>
        new(
            options.NeedsY is null ? ErrorId.AmbiguousColumn : ErrorId.ColumnNotFound,
            $"It is not clear which values to read from {table.Source}. "
                + $"Choose with {parameters}. Its columns are: {table.ColumnList}."
        );

    /// <summary>The label as the table spells it; null if it has none such.</summary>
    private string? Spelled(string name) =>
        ByLabel
            .Where(labels => name.Length > 0 && labels.Contains(name))
            .SelectMany(labels => labels)
            .FirstOrDefault(rows => LabelText.AreAlike(rows.Key, name))
            ?.Key;

    /// <summary>Of a ticker's columns, its closing price is the usual one.</summary>
    private Pick Labelled(string label)
    {
        int likeliest = ValueColumns.FirstOrDefault(
            column => Close().IsMatch(ColumnNames.Key(table.Names[column])),
            ValueColumns.FirstOrDefault()
        );
        string example = Quote($"{label} {table.Names[likeliest]}");
        return new(this, Only($"a name such as {example}", [], orClose: true).Column, label, label);
    }

    [GeneratedRegex("^(adj|adjusted)?clos(e|ing)(price|last)?$")]
    private static partial Regex Close();

    private int[] Given(string[] names) => table.FindEach(names, options.Wildcard, all: true);

    private TableSeries SeriesOf(int[] block)
    {
        int[] Own(string[] names) =>
            Blocks is [_]
                ? table.FindEach(names, options.Wildcard)
                :
                [
                    .. names
                        .SelectMany(name => Given([name]).Intersect(block).Take(1))
                        .Select(column => Array.IndexOf(block, column)),
                ];
        return _read.GetValueOrDefault(block)
            ?? (
                _read[block] = new(
                    Blocks is [_] ? table : TimeBlocks.Cut(table, block),
                    options,
                    Own(options.TimeColumns),
                    Own(options.GroupColumns)
                )
            );
    }
}
