using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// The Engle-Granger statistic of every pair of columns, from three Gram matrices that are never held whole. Rows are
/// zero outside their span, so a product of two covers just the dates that both have. For one thread.
/// </summary>
internal sealed class PairSweep
{
    /// <summary>The rows that stay in the cache while all later ones pass them.</summary>
    private const int Block = 4 * GramTile.Size;

    private readonly SeriesMatrix.Column[] _columns;
    private readonly int _stride;
    private readonly double[][] _rows;
    private readonly SpanMoments[] _whole;
    private readonly (Moments Squares, double Sum)[]?[] _running;
    private readonly bool _isRagged;

    public PairSweep(SeriesMatrix matrix)
    {
        (_columns, _stride) = (matrix.Columns, Simd.RoundUp(matrix.Dates));
        int size = (_columns.Length + GramTile.Size) * _stride;
        _rows = [new double[size], new double[size], new double[size]];
        _whole = new SpanMoments[_columns.Length];
        _isRagged = _columns.Any(column => column.Values.Length < matrix.Dates);
        _running = new (Moments, double)[]?[_columns.Length];
    }

    /// <summary>Gets the pair's place among all, and the lower t ratio of its two directions.</summary>
    public delegate void Visit(int pair, double statistic);

    public static int PlaceOf(int later, int earlier) => (later * (later - 1) / 2) + earlier;

    public static (int Later, int Earlier) PairAt(int place)
    {
        int later = (int)((1 + Math.Sqrt(1 + (8.0 * place))) / 2);
        return (later, place - PlaceOf(later, 0));
    }

    [MethodImpl(Simd.Kernel)]
    public void Load(int index, ReadOnlySpan<double> values)
    {
        int origin = (index * _stride) + _columns[index].First;
        (Moments, double)[]? running = _isRagged ? _running[index] ??= new (Moments, double)[values.Length] : null;
        (double levels, double steps, double doubles, double sum) = (0, 0, 0, 0);
        for (int t = 0; t < values.Length; t++)
        {
            double level = _rows[0][origin + t] = values[t];
            double step = _rows[1][origin + t] = t < 1 ? 0 : level - values[t - 1];
            double twice = _rows[2][origin + t] = t < 2 ? 0 : level - values[t - 2];
            (levels, steps, doubles, sum) = (
                levels + (level * level),
                steps + (step * step),
                doubles + (twice * twice),
                sum + level
            );
            running?[t] = (new Moments(levels, steps, doubles), sum);
        }

        _whole[index] = Centred(values, new Moments(levels, steps, doubles), sum);
    }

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
                            visit(
                                PlaceOf(later, earlier),
                                Statistic(
                                    later,
                                    earlier,
                                    new Moments(tiles[cell], tiles[Cells + cell], tiles[(2 * Cells) + cell])
                                )
                            );
                        }
                    }
                }
            }
        }
    }

    /// <summary>The residuals of one column on another, and the slope in the columns' own spreads.</summary>
    public (SpanMoments Residuals, double Slope) Regress(int y, int x)
    {
        double Product(int kind) => Vectors.Dot(Rows(kind, y, 1), Rows(kind, x, 1));
        (SpanMoments ofY, SpanMoments ofX) = (Beside(y, x), Beside(x, y));
        Moments products = new(Product(0) - (ofY.Count * ofY.Mean * ofX.Mean), Product(1), Product(2));
        return (SpanMoments.Residuals(ofY, ofX, products), products.Levels / ofX.Squares.Levels);
    }

    public int Overlap(int first, int second) =>
        Math.Min(_columns[first].End, _columns[second].End) - Math.Max(_columns[first].First, _columns[second].First);

    private static SpanMoments Centred(ReadOnlySpan<double> values, Moments squares, double sum)
    {
        double mean = sum / values.Length;
        return new SpanMoments(
            squares with
            {
                Levels = squares.Levels - (sum * mean),
            },
            values[0] - mean,
            values[1] - mean,
            values[^2] - mean,
            values[^1] - mean,
            mean,
            values.Length
        );
    }

    private ReadOnlySpan<double> Rows(int kind, int first, int count) =>
        _rows[kind].AsSpan(first * _stride, count * _stride);

    /// <summary>NaN if the two have too few dates in common, or one is a copy of the other.</summary>
    [MethodImpl(Simd.Kernel)]
    private double Statistic(int first, int second, Moments products)
    {
        if (Overlap(first, second) < SeriesMatrix.Shortest)
        {
            return double.NaN;
        }

        (SpanMoments a, SpanMoments b) = (Beside(first, second), Beside(second, first));
        products = products with { Levels = products.Levels - (a.Count * a.Mean * b.Mean) };
        return Math.Min(
            SpanMoments.Residuals(a, b, products).DickeyFuller().TRatio,
            SpanMoments.Residuals(b, a, products).DickeyFuller().TRatio
        );
    }

    /// <summary>A column over the dates that it shares with another.</summary>
    [MethodImpl(Simd.Kernel)]
    private SpanMoments Beside(int index, int other)
    {
        int count = Overlap(index, other);
        if (count == _whole[index].Count)
        {
            return _whole[index];
        }

        (Moments Squares, double Sum)[] running = _running[index]!;
        int from = Math.Max(0, _columns[other].First - _columns[index].First);
        ReadOnlySpan<double> values = Rows(0, index, 1).Slice(_columns[index].First + from, count);
        (Moments end, double sum) = running[from + count - 1];
        Moments squares = new(
            end.Levels - running[from].Squares.Levels + (values[0] * values[0]),
            end.Steps - running[from].Squares.Steps,
            end.DoubleSteps - running[from + 1].Squares.DoubleSteps
        );
        return Centred(values, squares, sum - running[from].Sum + values[0]);
    }
}
