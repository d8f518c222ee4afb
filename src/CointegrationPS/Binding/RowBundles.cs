using System.Collections;
using System.Data;
using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Binding;

/// <summary>
/// One piped object that holds many rows: a group from Group-Object, or an array for each column, as JSON often has.
/// </summary>
internal sealed class RowBundles(ReadOptions options)
{
    /// <summary>Once a plain row has come, no other is searched for arrays.</summary>
    private bool _hasRows;

    /// <summary>A piped list of plain values may be one row, which only shows once all have come.</summary>
    public IEnumerable<PSObject?> Rows(PSObject? input, bool isPiped)
    {
        if (PipedLists.Accepts(input))
        {
            return [input];
        }

        if (!_hasRows && input?.BaseObject is not (null or IConvertible or IList) && HasArrays(input))
        {
            return ByColumn(input);
        }

        if (
            input?.BaseObject is not (null or IConvertible)
            && input.TypeNames[0].Contains("Microsoft.PowerShell.Commands.GroupInfo", StringComparison.Ordinal)
        )
        {
            string name = $"{input.Properties["Name"].Value}";
            return Arguments.Objects(input.Properties["Group"].Value).Select(row => InGroup(row, name));
        }

        _hasRows |= input is not null;
        return isPiped && input?.BaseObject is not (IList or DataTable)
            ? [input]
            : Arguments.Items(input).Select(item => item is null ? null : PSObject.AsPSObject(item));
    }

    /// <summary>A row may have a list of footnotes, and a result has lists too.</summary>
    private bool HasArrays(PSObject item) =>
        Arguments.ValueOf(item, options.XColumns.FirstOrDefault("X")) is object x
            ? Arguments.Unwrap(x) is IList
            : item.BaseObject is PSCustomObject or IDictionary
                && !item.TypeNames.Any(name => name.Contains("Deserialized.", StringComparison.Ordinal))
                && CellsOf(item).Count(cell => Arguments.Unwrap(cell.Value) is IList) is int lists and > 0
                && (lists > 1 || CellsOf(item).Count() == 1 || Arguments.Unwrap(Arguments.ValueOf(item, "x")) is IList);

    private static IEnumerable<(string Name, object? Value)> CellsOf(PSObject item) =>
        Arguments.NamesOf(item).Select(name => (name, Arguments.ValueOf(item, name)));

    /// <summary>Observations that are in that group already stay as they are, and keep their names and notes.</summary>
    private static PSObject InGroup(PSObject row, string name) =>
        $"{row.Properties["Group"]?.Value}" == name
            ? row
            : RowOf([("Group", name), .. CellsOf(row).Where(cell => ColumnNames.GroupRank(cell.Name) != 0)], row);

    /// <summary>A single value beside the arrays, such as a country's name, holds for every row.</summary>
    private static IEnumerable<PSObject> ByColumn(PSObject item)
    {
        (string Name, object? Value)[] columns =
        [
            .. CellsOf(item).Select(cell => (cell.Name, Arguments.Unwrap(cell.Value))),
        ];
        (string Name, int Length)[] lengths =
        [
            .. columns
                .Where(column => column.Value is IList)
                .Select(column => (column.Name, ((IList)column.Value!).Count)),
        ];
        PSObject RowAt(int row) =>
            RowOf(
                columns.Select(column => (column.Name, column.Value is IList cells ? cells[row] : column.Value)),
                null
            );
        return lengths.All(column => column.Length == lengths[0].Length)
            ? Enumerable.Range(0, lengths[0].Length).Select(RowAt)
            : throw new CointegrationException(
                ErrorId.UnequalLengths,
                "The piped arrays must be equally long: "
                    + $"{ShowList(lengths.Select(column => $"{Quote(column.Name)} has {column.Length}"))}."
            );
    }

    /// <summary>The original's type names say which of its properties are controls.</summary>
    private static PSObject RowOf(IEnumerable<(string Name, object? Value)> cells, PSObject? original)
    {
        PSObject row = new();
        foreach ((string name, object? value) in cells.Where(cell => cell.Name.Length > 0))
        {
            row.Properties.Add(new PSNoteProperty(name, value));
        }

        foreach (string typeName in original?.TypeNames ?? [])
        {
            row.TypeNames.Add(typeName);
        }

        return row;
    }
}
