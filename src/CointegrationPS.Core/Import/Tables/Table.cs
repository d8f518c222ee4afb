using System.Globalization;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// Named columns of cells. Files, piped objects and arrays all become one, so that all are read alike.
/// </summary>
internal sealed class Table(
    string source,
    string[] names,
    IReadOnlyList<object?>[] columns,
    IReadOnlyList<int>? lines = null,
    int? rowCount = null
)
{
    private const int SurveyedRows = 2000;
    private readonly CellKind?[] _kinds = new CellKind?[names.Length];
    private bool? _mayHaveThousands;

    /// <summary>How messages refer to the table, such as 'gdp.csv' in quotes, or "the input".</summary>
    public string Source => source;

    /// <summary>The file's name without its extension; empty if the table came from no file.</summary>
    public string FileStem { get; set; } = "";

    /// <summary>Asked before each survey of a column, so that the reading of thousands can be stopped.</summary>
    public Work Work { get; set; } = Work.SingleThreaded;

    public string[] Names => names;

    /// <summary>Arrays hold no times or groups, whatever they are called and however they run.</summary>
    public bool IsOnlyValues { get; init; }

    public int RowCount => rowCount ?? columns[0].Count;

    public TableOrigin Origin { get; init; } = new();

    public bool IsFromFile => lines is not null;

    /// <summary>For each column, what other rows of the heading call it.</summary>
    public string[][] Aliases { get; init; } = [];

    /// <summary>For each column; empty if the format declares nothing.</summary>
    public DeclaredColumn[] Declared { get; init; } = [];

    /// <summary>What the values are called when their column's name says nothing.</summary>
    public string? Subject { get; init; }

    public List<string> Notes { get; init; } = [];

    public List<Ambiguity> Doubts { get; init; } = [];

    public IEnumerable<int> Columns => Enumerable.Range(0, names.Length);

    public IEnumerable<int> TextColumns => ColumnsOf(CellKind.Text);

    /// <summary>The decimal marks that the columns of values need, for a column that does not show its own.</summary>
    public DecimalMark[] ProvedMarks =>
        field ??= [
            .. Matches(name => !ColumnNames.IsTimeLike(name))
                .Where(column => KindOf(column) == CellKind.Number)
                .Select(column => NumberText.Survey(Survey(column)).Proved)
                .OfType<DecimalMark>()
                .Distinct(),
        ];

    public bool MayHaveThousands =>
        _mayHaveThousands ??= Columns.Any(column => NumberText.MayHaveThousands(Survey(column)));

    public string ColumnList => ShowList(Columns.Select(Described));

    public IReadOnlyList<object?> this[int column] => columns[column];

    /// <summary>In a part of a table, the rows of the whole.</summary>
    private int[]? RowsInWhole { get; init; }

    public void Note(params IEnumerable<string?> notes) => Notes.AddRange(notes.OfType<string>());

    public string[] AliasesOf(int column) =>
        DeclaredOf(column).Label is string label ? [label] : Aliases.ElementAtOrDefault(column) ?? [];

    public DeclaredColumn DeclaredOf(int column) => Declared.ElementAtOrDefault(column) ?? DeclaredColumn.Nothing;

    /// <summary>Its cells, with the label in place of each number that has one.</summary>
    public IReadOnlyList<object?> LabelsOf(int column) => DeclaredOf(column).Labelled?.Labels ?? columns[column];

    public int LineOf(int row) => lines?[row] ?? (RowsInWhole?[row] ?? row) + 1;

    public string Place(int row) => $"{(lines is null || Origin.IsStata ? "row" : "line")} {LineOf(row)} of {source}";

    /// <summary>Some of its columns and rows, whose messages still name the places in the whole.</summary>
    public Table Part(int[] kept, string[] keptNames, int[] rows) =>
        new(
            source,
            keptNames,
            [.. kept.Select(column => this[column] is [] ? [] : Array.ConvertAll(rows, row => this[column][row]))],
            lines is null ? null : Array.ConvertAll(rows, LineOf),
            rows.Length
        )
        {
            FileStem = FileStem,
            Work = Work,
            Origin = Origin,
            Aliases = Array.ConvertAll(kept, AliasesOf),
            Declared = Array.ConvertAll(kept, column => DeclaredOf(column).Part(rows)),
            Notes = [.. Notes],
            Doubts = Doubts,
            RowsInWhole = rows,
        };

    /// <summary>A row for each cell in the columns of periods: its labels, Time and Value.</summary>
    public Table Melt(int[] labels, int[] periods, Func<int, int, object?> timeOf, string shape)
    {
        T[] Each<T>(Func<int, int, T> of) =>
            [.. Enumerable.Range(0, RowCount).SelectMany(row => periods.Select((_, period) => of(row, period)))];
        IEnumerable<object?[]> repeated = labels.Select(label => Each((row, _) => columns[label][row]));
        object?[][] cells = [.. repeated, Each(timeOf), Each((row, period) => columns[periods[period]][row])];
        string[] headers = [.. labels.Select(label => names[label]), "Time", "Value"];
        return new(source, headers, cells, Each((row, _) => LineOf(row)))
        {
            Origin = Origin with { Shape = shape },
            Subject = Subject,
            Notes = Notes,
        };
    }

    /// <summary>Cells from all over a column, enough to tell what it holds.</summary>
    public IEnumerable<object?> Survey(int column)
    {
        Work.ThrowIfCancelled();
        IReadOnlyList<object?> cells = columns[column];
        for (int row = 0, seen = 0; row < cells.Count; row += seen < 50 ? 1 : 1 + (RowCount / SurveyedRows))
        {
            if (cells[row] is object cell and not "")
            {
                seen++;
                yield return cell;
            }
        }
    }

    public CellKind KindOf(int column) =>
        _kinds[column] ??= DeclaredOf(column).HasNumbers ? CellKind.Number : Cell.UsualKind(Survey(column));

    public IEnumerable<int> ColumnsOf(CellKind kind) => Columns.Where(column => KindOf(column) == kind);

    /// <summary>By name in any case, else by an alias, else by position from 1.</summary>
    public int[] FindAll(string name)
    {
        name = name.Trim();
        bool isPosition = int.TryParse(name, CultureInfo.InvariantCulture, out int position);
        Func<int, bool>[] ways =
        [
            column => names[column].Equals(name, StringComparison.OrdinalIgnoreCase),
            column => LabelText.AreAlike(names[column], name),
            column => AliasesOf(column).Any(alias => LabelText.AreAlike(alias, name)),
            column => isPosition && column == position - 1,
        ];
        return ways.Select(fits => Columns.Where(fits).ToArray()).FirstOrDefault(found => found.Length > 0, []);
    }

    public int? TryFind(string name) =>
        FindAll(name) switch
        {
            [int only] => only,
            [] => null,
            int[] found => throw new CointegrationException(
                ErrorId.AmbiguousColumn,
                $"{Quote(name.Trim())} matches several columns of {source}: "
                    + $"{ShowList(found.Select(column => $"{Quote(names[column])} (number {column + 1})"))}. "
                    + "Give the number of the one you mean."
            ),
        };

    public int Find(string name) => TryFind(name) ?? throw NotFound(name);

    /// <summary>
    /// The columns of names or wildcards. A name that several share is refused, unless all are wanted.
    /// </summary>
    public int[] FindEach(string[] asked, Func<string, Predicate<string>> wildcard, bool all = false) =>
        [
            .. asked.SelectMany(name =>
                all && FindAll(name) is [_, ..] shared ? shared
                : TryFind(name) is int column ? [column]
                : Matches(wildcard(name).Invoke) is [_, ..] matching ? matching
                : throw NotFound(name)
            ),
        ];

    /// <summary>Whether what the user asked for involves any of its columns.</summary>
    public bool Has(string name) =>
        FindAll(name) is [_, ..]
        || names.Any(own => LabelText.Matches(name, own))
        || ColumnFormula.Of(name)?.Names.Any(part => FindAll(part) is [_, ..]) == true;

    public CointegrationException NotFound(string name) =>
        new(ErrorId.ColumnNotFound, $"There is no column {Quote(name)} in {source}. Its columns are: {ColumnList}.");

    /// <summary>The different rows that the columns make.</summary>
    public int CountDistinct(IEnumerable<int> among) =>
        Enumerable
            .Range(0, RowCount)
            .DistinctBy(row => string.Join(' ', among.Select(column => Cell.TextOf(columns[column][row]))))
            .Count();

    public bool MatchOneToOne(int[] some, int[] others) =>
        CountDistinct([.. some, .. others]) is int both && both == CountDistinct(some) && both == CountDistinct(others);

    public int[] Matches(Func<string, bool> test) => [.. Columns.Where(column => test(names[column]))];

    private string Described(int column) =>
        Quote(names[column]) + (DeclaredOf(column).Label is string label ? $" ({Quote(label)})" : "");
}
