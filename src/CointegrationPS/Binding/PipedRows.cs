using System.Collections;
using System.Management.Automation;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Series;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Binding;

/// <summary>
/// Collects piped objects of any kind as a table. Where the series are named, it keeps only the properties that may
/// matter.
/// </summary>
internal sealed class PipedRows(ReadOptions options)
{
    private const string Source = "the input";

    private Property[] _properties = [];
    private Property[] _kept = [];
    private int _count;

    public bool IsEmpty => _kept is [];

    public void Add(PSObject? item)
    {
        if (IsEmpty && item is not null)
        {
            ChooseColumns(item);
        }

        _count++;
        foreach (Property property in _kept)
        {
            property.Cells.Add(property.In(item));
        }
    }

    public Table ToTable(Func<string, string[]>? aliasesOf = null)
    {
        // Import-Csv makes rows of a file's last empty lines.
        int count = _kept.Select(property => property.Cells.FindLastIndex(cell => cell is not "") + 1).Append(0).Max();
        object?[][] columns = Array.ConvertAll(_properties, property => property.Cells.Take(count).ToArray());
        return new(Source, [.. _properties.Select(property => property.Name)], columns, rowCount: count)
        {
            Aliases = aliasesOf is null ? [] : [.. _properties.Select(property => aliasesOf(property.Name))],
            Origin = MissingMarks.Apply(columns, options.MissingValues, new()),
        };
    }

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

    /// <summary>An object inside a row, as web services nest them, gives columns such as country.id.</summary>
    private static IEnumerable<Property> PropertiesOf(PSObject row)
    {
        string[] names = [.. Arguments.NamesOf(row)];
        if (CarriedColumns.OfNames.All(names.Contains))
        {
            bool hasY = Arguments.ValueOf(row, nameof(Observation.YName)) is string { Length: > 0 };
            names = [.. names.Except([.. CarriedColumns.OfNames, hasY ? "" : nameof(Observation.Y)])];
        }

        return names.SelectMany(name =>
            Arguments.Unwrap(Arguments.ValueOf(row, name)) is object inner and (PSObject or IDictionary)
                ? Arguments.NamesOf(PSObject.AsPSObject(inner)).Select(part => new Property(name, part))
                : [new(name)]
        );
    }

    private void ChooseColumns(PSObject first)
    {
        bool isBare = first.BaseObject is IConvertible;
        if (isBare && options.NeedsY == true)
        {
            throw new CointegrationException(
                ErrorId.ColumnNotFound,
                "Plain values were piped in, but both x and y are needed. Pipe objects with two properties, "
                    + "or use -X and -Y."
            );
        }

        _properties = isBare ? [new(null)] : [.. PropertiesOf(first)];
        Table header = new(Source, [.. _properties.Select(property => property.Name)], [], rowCount: 0);
        string[] named =
        [
            .. options.XColumns.DefaultIfEmpty("X"),
            .. options.NeedsY == false ? [] : options.YColumns.DefaultIfEmpty("Y"),
            .. options.ControlColumns,
            .. options.TimeColumns,
            .. options.GroupColumns,
        ];

        // A label, a wildcard or an expression may mean any of them.
        bool keepsAll = options.NeedsY is null || named.Any(name => header.TryFind(name) is null);
        if (keepsAll)
        {
            RefuseIfNoRow(first);
        }

        // Text may turn out to be the group, and a whole number the time or a group's code.
        int[] wanted = keepsAll ? [.. header.Columns] : Array.ConvertAll(named, header.Find);

        // Any other column may settle the mark in 1.107.
        bool isMarkOpen =
            NumberText.Survey(wanted.Select(column => _properties[column].In(first))).Ambiguous is not null;
        bool MayMatter(Property property) =>
            isMarkOpen
            || ColumnNames.IsTimeLike(property.Name)
            || ColumnNames.GroupRank(property.Name) >= 0
            || (
                property.In(first) is object cell
                && (
                    double.IsInteger(Cell.NumberOf(cell))
                    || NumericTime.MayBe(cell)
                    || ColumnNames.IsStamp(property.Name)
                    || Cell.KindOf(cell) is CellKind.Time or CellKind.Text
                )
            );
        _kept = [.. _properties.Where((property, index) => keepsAll || wanted.Contains(index) || MayMatter(property))];
        Array.ForEach(_kept, property => property.Cells.AddRange(new object?[_count]));
    }

    /// <summary>A property of the rows, or a part of one; without a name, the piped value itself.</summary>
    private sealed class Property(string? name, string? part = null)
    {
        public string Name { get; } = part is null ? name ?? "X" : $"{name}.{part}";

        public List<object?> Cells { get; } = [];

        public object? In(PSObject? row)
        {
            object? value = name is null ? row : Arguments.ValueOf(row, name);
            return Arguments.ToCell(
                part is null || value is null ? value : Arguments.ValueOf(PSObject.AsPSObject(value), part)
            );
        }
    }
}
