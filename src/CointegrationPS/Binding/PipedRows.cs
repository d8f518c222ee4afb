using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>Collects piped objects of any kind as a table, keeping only the properties that may matter.</summary>
internal sealed class PipedRows(ReadOptions options, bool needsY)
{
    private readonly List<(string Name, List<object?> Cells)> _columns = [];
    private string[] _allNames = [];
    private bool _bareValues;
    private int _leadingNulls;

    public bool IsEmpty => _columns.Count == 0;

    public void Add(PSObject? item)
    {
        if (_columns.Count == 0)
        {
            if (item is null)
            {
                _leadingNulls++;
                return;
            }

            ChooseColumns(item);
        }

        foreach ((string name, List<object?> cells) in _columns)
        {
            cells.Add(Arguments.ToCell(_bareValues ? item : Arguments.ValueOf(item, name)));
        }
    }

    /// <summary>Whether every property is kept, and none is looked for as x.</summary>
    public bool KeepsAll { get; init; }

    public Table ToTable(Func<string, string[]>? aliasesOf = null) =>
        new(
            "the input",
            _allNames,
            [.. _allNames.Select(name => _columns.Find(column => column.Name == name).Cells ?? [])],
            rowCount: _columns[0].Cells.Count
        )
        {
            Aliases = aliasesOf is null ? [] : [.. _allNames.Select(aliasesOf)],
        };

    /// <summary>A list of its properties would not help whoever piped in a file, or a result without data.</summary>
    private static void RefuseIfNoRow(PSObject item)
    {
        string? own = item.TypeNames.FirstOrDefault(name =>
            name.Contains("CointegrationPS.", StringComparison.Ordinal)
        );
        string? reason =
            item.BaseObject is FileInfo ? "A file was piped in. Pipe it through Import-CointegrationData first."
            : own is not null && !own.Contains("Observation") && item.Properties["X"] is null
                ? $"A {own.Split('.')[^1]} brings no data. Pipe in the data, an analysis, a fit (such as a "
                    + "result's Fit), an error correction, a regime or a screened pair."
            : null;
        if (reason is not null)
        {
            throw new CointegrationException(ErrorId.ColumnNotFound, reason);
        }
    }

    private void ChooseColumns(PSObject first)
    {
        _bareValues = first.BaseObject is IConvertible;
        if (_bareValues && needsY)
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                "Plain values were piped in, but both x and y are needed. Pipe objects with two properties, "
                    + "or use -X and -Y."
            );
        }

        _allNames = _bareValues ? ["X"] : [.. Arguments.NamesOf(first)];
        if (CarriedColumns.OfNames.All(_allNames.Contains))
        {
            _allNames = [.. _allNames.Except(CarriedColumns.OfNames)];
        }

        Table header = new("the input", _allNames, [], rowCount: 0);
        string[] named =
        [
            .. options.XColumns.DefaultIfEmpty("X"),
            .. needsY ? options.YColumns.DefaultIfEmpty("Y") : [],
            .. options.ControlColumns,
            .. options.TimeColumns,
            .. options.GroupColumns,
        ];
        // A label, a wildcard or an expression may mean any of them.
        bool keepsAll = KeepsAll || named.Any(name => header.TryFind(name) is null);
        if (keepsAll && !KeepsAll)
        {
            RefuseIfNoRow(first);
        }

        int[] wanted = keepsAll ? [] : Array.ConvertAll(named, header.Find);

        // Text may turn out to be the group, and a year or date the time.
        bool MayMatter(string name) =>
            ColumnNames.IsTimeLike(name)
            || ColumnNames.GroupRank(name) >= 0
            || (
                Arguments.ToCell(Arguments.ValueOf(first, name)) is object cell
                && (
                    Cell.IsYear(cell)
                    || NumericTime.Compact(cell) is not null
                    || ColumnNames.IsStamp(name)
                    || Cell.KindOf(cell) is CellKind.Time or CellKind.Text
                )
            );
        _columns.AddRange(
            _allNames
                .Where((name, index) => keepsAll || wanted.Contains(index) || MayMatter(name))
                .Select(name => (name, Enumerable.Repeat<object?>(null, _leadingNulls).ToList()))
        );
    }
}
