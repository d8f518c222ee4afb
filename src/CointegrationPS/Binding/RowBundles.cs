using System.Collections;
using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Binding;

/// <summary>
/// One piped object that holds many rows: a group from Group-Object, or an array for each column, as JSON often has.
/// </summary>
internal static class RowBundles
{
    /// <summary>Null if the item is a single row.</summary>
    public static IEnumerable<PSObject>? Unpack(PSObject? item, ReadOptions options)
    {
        // Such a list may be a row, which only shows once all have come.
        if (PipedLists.Accepts(item))
        {
            return [item!];
        }

        if (item is null || item.BaseObject is IConvertible or IList)
        {
            return null;
        }

        if (item.TypeNames[0].Contains("Microsoft.PowerShell.Commands.GroupInfo", StringComparison.Ordinal))
        {
            string name = $"{item.Properties["Name"].Value}";
            return Arguments.Objects(item.Properties["Group"].Value).Select(row => InGroup(row, name));
        }

        string x = options.XColumns.FirstOrDefault("X");
        object? xCell = Arguments.ValueOf(item, x) ?? Arguments.ValueOf(item, x.ToLowerInvariant());
        return Arguments.Unwrap(xCell) is IList ? ByColumn(item) : null;
    }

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
