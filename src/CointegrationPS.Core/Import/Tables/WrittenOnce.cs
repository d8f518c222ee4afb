using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// Labels and years that stand only in the first of their rows. Each method says whether it filled any.
/// </summary>
internal static class WrittenOnce
{
    /// <summary>Cells that were merged leave a label in the first row of each group, and blanks below it.</summary>
    public static bool FillLabels(List<GridRow> rows)
    {
        bool mayBeMerged = rows.Count >= 4 && Cell.KindOf(rows[0][0]) == CellKind.Text && Cell.IsBlank(rows[1][0]);
        object?[] labels = mayBeMerged ? [.. rows.Select(row => row[0]).Where(cell => !Cell.IsBlank(cell))] : [];
        bool wereMerged =
            labels.Length > 1 && 2 * labels.Length <= rows.Count && labels.Distinct().Count() == labels.Length;
        return wereMerged && FillDown(rows, 0);
    }

    /// <summary>The first column of years that has months or quarters beside it.</summary>
    public static bool FillYears(List<GridRow> rows) =>
        Enumerable.Range(0, rows[0].Width).Any(column => AreYears(rows, column) && FillDown(rows, column));

    /// <summary>
    /// Within each year the periods must run one way, or a year has been left out or stands elsewhere.
    /// </summary>
    private static bool AreYears(List<GridRow> rows, int column)
    {
        IEnumerable<int> blanks = Enumerable.Range(0, rows.Count).Where(row => Cell.IsBlank(rows[row][column]));
        double? PlaceInYear(int row) => Cell.PeriodOf(rows[0][column], rows[row][column + 1])?.Key;
        int? Direction(int row) => PlaceInYear(row) - PlaceInYear(row - 1) is double step ? Math.Sign(step) : null;
        return Cell.IsYear(rows[0][column])
            && 2 * blanks.Count() >= rows.Count
            && rows.TrueForAll(row => Cell.IsBlank(row[column]) || Cell.IsYear(row[column]))
            && blanks.Select(Direction).Distinct().ToArray() is [1 or -1];
    }

    private static bool FillDown(List<GridRow> rows, int column)
    {
        foreach ((GridRow above, GridRow row) in rows.Zip(rows.Skip(1)))
        {
            row.Cells[column] = Cell.IsBlank(row[column]) ? above[column] : row[column];
        }

        return true;
    }
}
