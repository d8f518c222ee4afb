using CointegrationPS.Numerics;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>
/// A series cut into a few dozen blocks of time. Their means keep a change that lasts, and lose a spike. Dates and
/// errors are modelled on cells, which are points or short runs of them, so the work does not grow with the series.
/// </summary>
internal sealed class Blocks
{
    private const int Usual = 32;
    private const int ShortestUsual = 3;
    private const int MostCells = 512;

    /// <summary>A constant, a slope and the steps of x. Each further term gets one more block.</summary>
    private const int TermsOfALine = 3;

    private readonly int _pointsInCell;

    /// <summary>The first point has no step, and the next few may not fill a cell.</summary>
    private readonly int _skipped;

    public Blocks(int length, int terms)
    {
        _pointsInCell = 1 + ((length - 2) / MostCells);
        Cells = (length - 1) / _pointsInCell;
        _skipped = length - (Cells * _pointsInCell);
        Count = Math.Min(Cells, Math.Min(Usual, length / ShortestUsual) + Math.Max(0, terms - TermsOfALine));
    }

    public int Count { get; }

    public int Cells { get; }

    public int FirstCellOf(int block) => (int)Math.Round((double)Cells * block / Count);

    /// <summary>The first of a cell.</summary>
    public int RowOf(int cell) => _skipped + (_pointsInCell * Math.Clamp(cell, 0, Cells));

    public double[] CellMeans(double[] series) =>
        [.. Enumerable.Range(0, Cells).Select(cell => Vectors.Mean(series.AsSpan(RowOf(cell)..RowOf(cell + 1))))];

    public double[] OfCells(double[] cells) =>
        [
            .. Enumerable
                .Range(0, Count)
                .Select(block => Vectors.Mean(cells.AsSpan(FirstCellOf(block)..FirstCellOf(block + 1)))),
        ];

    public double[] Means(double[] series) => OfCells(CellMeans(series));
}
