using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CointegrationPS.Numerics;

/// <summary>
/// The inner products of all pairs of some columns, summed over one stretch of rows after another. For one thread.
/// </summary>
internal sealed class ColumnProducts
{
    /// <summary>Rows at a time, so that all columns stay in the cache.</summary>
    public const int Stretch = 256;

    /// <summary>Each column has a vector before it, whose last lane is the row before the stretch.</summary>
    private const int Stride = Simd.Width + Stretch;

    private readonly int _columns;
    private readonly double[] _storage;
    private readonly double[] _sums;
    private int _origin;

    public ColumnProducts(int columns)
    {
        // Columns are taken two at a time, so an odd number gets a spare one.
        _columns = columns + (columns % 2);
        _storage = new double[(_columns * Stride) + Simd.Width];
        _sums = new double[_columns * _columns];
    }

    public double this[int later, int earlier] => _sums[(later * _columns) + earlier];

    /// <summary>The row before the stretch, which counts in no product, and then the stretch.</summary>
    public Span<double> Column(int index) => _storage.AsSpan(_origin + (index * Stride) + Simd.Width - 1, 1 + Stretch);

    public void Restart()
    {
        Array.Clear(_sums);
        _origin = Simd.DoublesBeforeCacheLine(_storage);
    }

    /// <summary>Adds the first so many rows of the stretch.</summary>
    public void Add(int rows)
    {
        int padded = Simd.RoundUp(rows);
        for (int i = 0; rows < padded && i < _columns; i++)
        {
            Column(i)[(1 + rows)..(1 + padded)].Clear();
        }

        for (int later = 0; later < _columns; later += 2)
        {
            AddTwoColumns(later, padded);
        }
    }

    /// <summary>Two columns by two, so that each load serves two products.</summary>
    [MethodImpl(Simd.Kernel)]
    private void AddTwoColumns(int later, int rows)
    {
        ReadOnlySpan<Lanes> upper = Rows(later, rows);
        ReadOnlySpan<Lanes> lower = Rows(later + 1, rows)[..upper.Length];
        Span<double> ofUpper = _sums.AsSpan(later * _columns, _columns);
        Span<double> ofLower = _sums.AsSpan((later + 1) * _columns, _columns);
        for (int earlier = 0; earlier <= later; earlier += 2)
        {
            ReadOnlySpan<Lanes> left = Rows(earlier, rows)[..upper.Length];
            ReadOnlySpan<Lanes> right = Rows(earlier + 1, rows)[..upper.Length];
            Lanes upperLeft = Lanes.Zero;
            Lanes upperRight = Lanes.Zero;
            Lanes lowerLeft = Lanes.Zero;
            Lanes lowerRight = Lanes.Zero;
            for (int t = 0; t < upper.Length; t++)
            {
                Lanes above = upper[t];
                Lanes below = lower[t];
                Lanes partner = left[t];
                upperLeft = Simd.Fma(above, partner, upperLeft);
                lowerLeft = Simd.Fma(below, partner, lowerLeft);
                partner = right[t];
                upperRight = Simd.Fma(above, partner, upperRight);
                lowerRight = Simd.Fma(below, partner, lowerRight);
            }

            ofUpper[earlier] += Simd.Sum(upperLeft);
            ofUpper[earlier + 1] += Simd.Sum(upperRight);
            ofLower[earlier] += Simd.Sum(lowerLeft);
            ofLower[earlier + 1] += Simd.Sum(lowerRight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Lanes> Rows(int column, int rows) =>
        MemoryMarshal.Cast<double, Lanes>(_storage.AsSpan(_origin + (column * Stride) + Simd.Width, rows));
}
