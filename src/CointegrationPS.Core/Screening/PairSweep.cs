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
    /// <summary>The rows that stay in the cache while all later ones pass them.</summary>
    private const int Block = 4 * GramTile.Size;

    private readonly SweptColumn[] _columns;
    private readonly int _stride;
    private readonly double[][] _rows;

    public PairSweep(SeriesMatrix matrix)
    {
        _stride = Simd.RoundUp(matrix.DateCount);
        int size = (matrix.Columns.Length + GramTile.Size) * _stride;
        _rows = [new double[size], new double[size], new double[size]];
        bool isRagged = matrix.Dates.Distinct().Count() > 1;
        _columns = [.. matrix.Dates.Select((dates, index) => new SweptColumn(_rows, index * _stride, dates, isRagged))];
    }

    /// <summary>Gets the pair's place among all, and its statistic; NaN if it cannot be tested.</summary>
    public delegate void Visit(int pair, double statistic);

    public static int PlaceOf(int later, int earlier) => (later * (later - 1) / 2) + earlier;

    public static (int Later, int Earlier) PairAt(int place)
    {
        int later = (int)((1 + Math.Sqrt(1 + (8.0 * place))) / 2);
        return (later, place - PlaceOf(later, 0));
    }

    public void Load(int index, ReadOnlySpan<double> values) => _columns[index].Load(values);

    [MethodImpl(Simd.Kernel)]
    public void Sweep(Visit visit, Work work)
    {
        const int Cells = GramTile.Size * GramTile.Size;
        Span<double> tiles = stackalloc double[3 * Cells];
        for (int start = 0; start < _columns.Length; start += Block)
        {
            work.ThrowIfCancelled();
            for (int i = start; i < _columns.Length; i += GramTile.Size)
            {
                for (int j = start; j <= i && j < start + Block; j += GramTile.Size)
                {
                    for (int kind = 0; kind < 3; kind++)
                    {
                        GramTile.Fill(
                            Rows(kind, i, GramTile.Size),
                            Rows(kind, j, GramTile.Size),
                            tiles[(kind * Cells)..]
                        );
                    }

                    for (int cell = 0; cell < Cells; cell++)
                    {
                        (int later, int earlier) = (i + (cell / GramTile.Size), j + (cell % GramTile.Size));
                        if (earlier < later && later < _columns.Length)
                        {
                            Moments products = new(tiles[cell], tiles[Cells + cell], tiles[(2 * Cells) + cell]);
                            visit(PlaceOf(later, earlier), Statistic(_columns[later], _columns[earlier], products));
                        }
                    }
                }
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

    private ReadOnlySpan<double> Rows(int kind, int first, int count) =>
        _rows[kind].AsSpan(first * _stride, count * _stride);
}
