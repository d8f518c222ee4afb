using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// The Engle-Granger statistic of every pair of columns, from three Gram matrices that are never held whole. Rows are
/// zero where a column has no value, so a product of two covers just the dates that both have. For one thread.
/// </summary>
internal sealed class PairSweep
{
    /// <summary>Each holds the rows that stay in the cache while all later ones pass them.</summary>
    private readonly GramTile[] _tiles;

    private readonly SeriesMatrix _matrix;
    private readonly SweptColumn[] _columns;

    private readonly int _stride;
    private readonly double[][] _rows;

    public PairSweep(SeriesMatrix matrix)
    {
        (_matrix, _stride) = (matrix, Simd.RoundUp(matrix.DateCount));
        _tiles = [new(_stride), new(_stride), new(_stride)];
        int size = (matrix.Columns.Length + GramTile.Rows) * _stride;
        _rows = [new double[size], new double[size], new double[size]];
        bool isRagged = matrix.Dates.Distinct().Count() > 1;
        _columns = [.. matrix.Dates.Select((dates, index) => new SweptColumn(_rows, index * _stride, dates, isRagged))];
    }

    /// <summary>Gets the pair's place among all, and its statistic; NaN if it cannot be tested.</summary>
    public delegate void Visit(int pair, double statistic);

    /// <summary>How many columns are set against those after them.</summary>
    private int Leading => _matrix.IsAgainstFirst ? 1 : _columns.Length;

    public void Load(int index, ReadOnlySpan<double> values) => _columns[index].Load(values);

    [MethodImpl(Simd.Kernel)]
    public void Sweep(Visit visit, Work work)
    {
        for (int start = 0; start < Leading; start += GramTile.Width)
        {
            work.ThrowIfCancelled();
            for (int kind = 0; kind < _tiles.Length; kind++)
            {
                _tiles[kind].LoadBlock(Rows(kind, start, Math.Min(GramTile.Width, _columns.Length - start)));
            }

            for (int first = start + 1; first < _columns.Length; first += GramTile.Rows)
            {
                for (int kind = 0; kind < _tiles.Length; kind++)
                {
                    _tiles[kind].Multiply(Rows(kind, first, GramTile.Rows));
                }

                VisitTile(first, start, visit);
            }
        }
    }

    /// <summary>Of one pair that can be tested.</summary>
    public PairMoments MomentsOf(int first, int second)
    {
        double Product(int kind) => Vectors.Dot(Rows(kind, first, 1), Rows(kind, second, 1));
        return PairMoments
            .Of(_columns[first], _columns[second], new Moments(Product(0), Product(1), Product(2)))!
            .Value;
    }

    /// <summary>A kernel of its own, so that it does not use up the sweep's budget for inlining.</summary>
    [MethodImpl(Simd.Kernel)]
    private static double Statistic(SweptColumn first, SweptColumn second, in Moments products) =>
        PairMoments.Of(first, second, products)?.Statistic ?? double.NaN;

    [MethodImpl(Simd.Kernel)]
    private void VisitTile(int firstRow, int blockStart, Visit visit)
    {
        ReadOnlySpan<double> levels = _tiles[0].Products;
        ReadOnlySpan<double> steps = _tiles[1].Products;
        ReadOnlySpan<double> doubleSteps = _tiles[2].Products;
        int blockEnd = Math.Min(blockStart + GramTile.Width, Leading);
        for (int later = firstRow; later < Math.Min(firstRow + GramTile.Rows, _columns.Length); later++)
        {
            for (int earlier = blockStart; earlier < Math.Min(blockEnd, later); earlier++)
            {
                int cell = ((later - firstRow) * GramTile.Width) + earlier - blockStart;
                Moments products = new(levels[cell], steps[cell], doubleSteps[cell]);
                visit(_matrix.PlaceOf(later, earlier), Statistic(_columns[later], _columns[earlier], products));
            }
        }
    }

    private ReadOnlySpan<double> Rows(int kind, int first, int count) =>
        _rows[kind].AsSpan(first * _stride, count * _stride);
}
