using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// A row of a file or worksheet before its role is known. A defect matters only if the row turns out to be data.
/// </summary>
internal readonly record struct GridRow(int Line, object?[] Cells, string? Defect = null)
{
    /// <summary>The number of cells up to the last that is not blank.</summary>
    public int Width => Array.FindLastIndex(Cells, cell => !Cell.IsBlank(cell)) + 1;

    /// <summary>In a file of aligned columns: where the first field starts and ends, a comment's # aside.</summary>
    public (int Start, int End) FirstField { get; init; }

    public bool IsComment => this[0] is string and (['#', ..] or "%") && !Cell.IsMissing(this[0]);

    /// <summary>A first impression, before the columns are known: a number, led by a digit or beside a time.</summary>
    public bool LooksLikeData =>
        !IsComment
        && HasNumbers
        && (Cell.TextOf(this[0]) is [>= '0' and <= '9' or '-', ..] || Cells.Any(Cell.IsPeriod));

    public bool HasNumbers => Cells.Any(cell => Cell.KindOf(cell) == CellKind.Number);

    public bool HasValues => Cells.Any(cell => Cell.KindOf(cell) is CellKind.Number or CellKind.Time);

    public object? this[int column] => column < Cells.Length ? Cells[column] : null;

    public bool Repeats(GridRow other) => Cells.SequenceEqual(other.Cells);
}
