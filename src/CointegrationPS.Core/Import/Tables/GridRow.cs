using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// A row of a file or worksheet before its role is known. A defect matters only if the row turns out to be data.
/// </summary>
internal readonly record struct GridRow(int Line, object?[] Cells, string? Defect = null)
{
    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !Cell.IsBlank(cell)) + 1;

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;
}
