using System.Collections;
using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>
/// Piped lists of plain values: the rows of a table, as JSON often has them, or the pieces of one series.
/// </summary>
internal sealed class PipedLists
{
    private const string Source = "the input";

    private readonly List<object?[]> _lists = [];

    public bool IsEmpty => _lists.Count == 0;

    /// <summary>Rows have a header, or start with their times, or are many, short and equally long.</summary>
    public bool AreRows =>
        _lists.Count > 1
        && _lists[0].Length > 1
        && (
            HasHeader
            || (_lists.Count > _lists[0].Length && _lists.TrueForAll(list => list.Length == _lists[0].Length))
            || ColumnFinder.Time(new Table(Source, ["Column1"], [_lists.ConvertAll(list => list[0])])) is [_]
        );

    private bool HasHeader =>
        _lists[0].All(cell => Cell.KindOf(cell) == CellKind.Text)
        && _lists[1].Any(cell => Cell.KindOf(cell) == CellKind.Number);

    public static bool Accepts(PSObject? item) =>
        item?.BaseObject is IList { Count: > 0 } list
        && list.Cast<object?>().All(value => Arguments.Unwrap(value) is null or IConvertible);

    public void Add(object list) => _lists.Add([.. Arguments.Items(list).Select(Arguments.ToCell)]);

    /// <summary>Gives up the values, one list after another.</summary>
    public object?[] TakeValues()
    {
        object?[] values = [.. _lists.SelectMany(list => list)];
        _lists.Clear();
        return values;
    }

    public Table ToTable(string[] missingValues)
    {
        int width = _lists[0].Length;
        if (_lists.FindIndex(list => list.Length != width) is int odd and >= 0)
        {
            throw new CointegrationException(
                ErrorId.UnequalLengths,
                $"The piped lists are the rows of a table, and must be equally long: row 1 has {width} values, and "
                    + $"row {odd + 1} has {_lists[odd].Length}."
            );
        }

        string[] names = HasHeader ? Array.ConvertAll(_lists[0], Cell.TextOf) : TableBuilder.Numbered(width);
        List<object?[]> rows = _lists[(HasHeader ? 1 : 0)..];
        TableOrigin origin = MissingMarks.Apply(rows, missingValues, new());
        return new Table(Source, names, [.. names.Select((_, column) => rows.ConvertAll(row => row[column]))])
        {
            Origin = origin,
        };
    }
}
