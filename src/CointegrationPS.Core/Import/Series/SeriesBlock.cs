using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>Some columns of a table, read as a table of their own.</summary>
internal sealed class SeriesBlock(Table whole, int[] columns, ReadOptions options)
{
    /// <summary>Made on demand, so that one block's bad times need not stop the others.</summary>
    public TableSeries Reader =>
        field ??= new(
            Cut(),
            options with
            {
                TimeColumns = Own(options.TimeColumns),
                GroupColumns = Own(options.GroupColumns),
            }
        );

    /// <summary>Where a column of the whole table stands in the block; -1 if it does not.</summary>
    public int PlaceOf(int column) => Array.IndexOf(columns, column);

    public IEnumerable<int> InWhole(int[] places) => places.Select(place => columns[place]);

    /// <summary>Those of the named columns that the block has, by their numbers in it.</summary>
    private string[] Own(string[] names) =>
        [
            .. names
                .SelectMany(name => whole.FindAll(name).Select(PlaceOf).Where(place => place >= 0).Take(1))
                .Select(place => $"{place + 1}"),
        ];

    /// <summary>A shorter series leaves empty rows beside the longer.</summary>
    private Table Cut()
    {
        bool IsFilled(int row) =>
            columns.Any(column =>
                whole[column].Count > 0 && whole.KindOf(column) != CellKind.Text && !Cell.IsMissing(whole[column][row])
            );
        string NameOf(int column) =>
            whole.KindOf(column) != CellKind.Time && TimeBlocks.IsPartOfTime(whole, column)
                ? TimeHeading.UsualName(whole, column) ?? whole.Names[column]
                : whole.Names[column];
        return whole.Part(
            columns,
            Array.ConvertAll(columns, NameOf),
            [.. Enumerable.Range(0, whole.RowCount).Where(IsFilled)]
        );
    }
}
