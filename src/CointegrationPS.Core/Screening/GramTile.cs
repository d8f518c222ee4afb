using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// The dot products of a few rows with a block of others. The block is stored by date, so that twelve products share
/// seven loads, and each is summed in the order of the dates on every processor.
/// </summary>
internal sealed class GramTile(int length)
{
    public const int Rows = 4;
    private const int VectorsPerDate = 3;

    private readonly Vector<double>[] _byDate = new Vector<double>[VectorsPerDate * length];
    private readonly Vector<double>[] _products = new Vector<double>[VectorsPerDate * Rows];

    /// <summary>The rows of a block.</summary>
    public static int Width => VectorsPerDate * Vector<double>.Count;

    /// <summary>By row, and then by the block's row.</summary>
    public ReadOnlySpan<double> Products => MemoryMarshal.Cast<Vector<double>, double>(_products.AsSpan());

    /// <summary>Takes up to <see cref="Width"/> rows, which lie one after another.</summary>
    [MethodImpl(Simd.Kernel)]
    public void LoadBlock(ReadOnlySpan<double> rows)
    {
        Span<double> byDate = MemoryMarshal.Cast<Vector<double>, double>(_byDate.AsSpan());
        for (int row = 0; row < rows.Length / length; row++)
        {
            ReadOnlySpan<double> values = rows.Slice(row * length, length);
            for (int t = 0; t < values.Length; t++)
            {
                byDate[(t * Width) + row] = values[t];
            }
        }
    }

    [MethodImpl(Simd.Kernel)]
    public void Multiply(ReadOnlySpan<double> rows)
    {
        int dates = length;
        ReadOnlySpan<double> a = rows[..dates],
            b = rows.Slice(dates, dates),
            c = rows.Slice(2 * dates, dates),
            d = rows.Slice(3 * dates, dates);
        ref Vector<double> block = ref _byDate[0];
        Vector<double> a0 = default,
            a1 = default,
            a2 = default,
            b0 = default,
            b1 = default,
            b2 = default;
        Vector<double> c0 = default,
            c1 = default,
            c2 = default,
            d0 = default,
            d1 = default,
            d2 = default;
        for (int t = 0; t < dates; t++)
        {
            Vector<double> x = block,
                y = Unsafe.Add(ref block, 1),
                z = Unsafe.Add(ref block, 2);
            block = ref Unsafe.Add(ref block, VectorsPerDate);
            Vector<double> value = new(a[t]);
            a0 = Vector.MultiplyAddEstimate(value, x, a0);
            a1 = Vector.MultiplyAddEstimate(value, y, a1);
            a2 = Vector.MultiplyAddEstimate(value, z, a2);
            value = new(b[t]);
            b0 = Vector.MultiplyAddEstimate(value, x, b0);
            b1 = Vector.MultiplyAddEstimate(value, y, b1);
            b2 = Vector.MultiplyAddEstimate(value, z, b2);
            value = new(c[t]);
            c0 = Vector.MultiplyAddEstimate(value, x, c0);
            c1 = Vector.MultiplyAddEstimate(value, y, c1);
            c2 = Vector.MultiplyAddEstimate(value, z, c2);
            value = new(d[t]);
            d0 = Vector.MultiplyAddEstimate(value, x, d0);
            d1 = Vector.MultiplyAddEstimate(value, y, d1);
            d2 = Vector.MultiplyAddEstimate(value, z, d2);
        }

        Vector<double>[] sums = _products;
        (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5]) = (a0, a1, a2, b0, b1, b2);
        (sums[6], sums[7], sums[8], sums[9], sums[10], sums[11]) = (c0, c1, c2, d0, d1, d2);
    }
}
