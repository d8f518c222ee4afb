using CointegrationPS.Data;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Labels and years that stand only in the first of their rows.</summary>
internal static class WrittenOnce
{
    /// <summary>Cells that were merged leave a label in the first row of each group, and blanks below it.</summary>
    public static bool FillLabels(object?[] cells)
    {
        if (cells.Length < 4 || Cell.KindOf(cells[0]) != CellKind.Text || !Cell.IsBlank(cells[1]))
        {
            return false;
        }

        object?[] labels = Array.FindAll(cells, cell => !Cell.IsBlank(cell));
        bool wereMerged =
            labels.Length > 1 && 2 * labels.Length <= cells.Length && labels.Distinct().Count() == labels.Length;
        for (int row = 1; wereMerged && row < cells.Length; row++)
        {
            cells[row] = Cell.IsBlank(cells[row]) ? cells[row - 1] : cells[row];
        }

        return wereMerged;
    }

    /// <summary>
    /// Fills the first column of years that has months or quarters beside it, and says whether it did.
    /// </summary>
    public static bool FillYears(object?[][] columns) =>
        columns.Zip(columns.Skip(1)).Any(pair => TryFillYears(pair.First, pair.Second));

    /// <summary>
    /// Within each year the periods must run one way, or a year has been left out or stands elsewhere.
    /// </summary>
    private static bool TryFillYears(object?[] years, object?[] parts)
    {
        bool areSparseYears =
            Cell.IsYear(years.FirstOrDefault())
            && years.All(cell => Cell.IsBlank(cell) || Cell.IsYear(cell))
            && 2 * years.Count(Cell.IsBlank) >= years.Length;
        if (!areSparseYears)
        {
            return false;
        }

        object?[] filled = [.. years];
        HashSet<int?> directions = [];
        for (int row = 1; row < years.Length; row++)
        {
            if (Cell.IsBlank(years[row]))
            {
                filled[row] = filled[row - 1];
                TimePoint? before = Cell.PeriodOf(filled[row], parts[row - 1]);
                directions.Add(
                    Cell.PeriodOf(filled[row], parts[row])?.Key - before?.Key is double step ? Math.Sign(step) : null
                );
            }
        }

        bool runOneWay = directions.ToArray() is [1 or -1];
        if (runOneWay)
        {
            filled.CopyTo(years, 0);
        }

        return runOneWay;
    }
}
