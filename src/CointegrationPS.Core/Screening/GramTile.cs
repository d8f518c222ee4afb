using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>The dot products of three rows with three others, which share their loads.</summary>
internal static class GramTile
{
    public const int Size = 3;

    /// <summary>
    /// Each span holds its three rows one after another, and their length is a multiple of the vector's.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public static void Fill(ReadOnlySpan<double> first, ReadOnlySpan<double> second, Span<double> products)
    {
        ReadOnlySpan<Vector<double>> a = MemoryMarshal.Cast<double, Vector<double>>(first);
        ReadOnlySpan<Vector<double>> b = MemoryMarshal.Cast<double, Vector<double>>(second);
        int length = a.Length / Size;
        ReadOnlySpan<Vector<double>> a0 = a[..length],
            a1 = a.Slice(length, length),
            a2 = a.Slice(2 * length, length);
        ReadOnlySpan<Vector<double>> b0 = b[..length],
            b1 = b.Slice(length, length),
            b2 = b.Slice(2 * length, length);
        Vector<double> s00 = default,
            s01 = default,
            s02 = default,
            s10 = default,
            s11 = default,
            s12 = default,
            s20 = default,
            s21 = default,
            s22 = default;
        for (int t = 0; t < length; t++)
        {
            Vector<double> x = b0[t],
                y = b1[t],
                z = b2[t],
                row = a0[t];
            s00 = Vector.MultiplyAddEstimate(row, x, s00);
            s01 = Vector.MultiplyAddEstimate(row, y, s01);
            s02 = Vector.MultiplyAddEstimate(row, z, s02);
            row = a1[t];
            s10 = Vector.MultiplyAddEstimate(row, x, s10);
            s11 = Vector.MultiplyAddEstimate(row, y, s11);
            s12 = Vector.MultiplyAddEstimate(row, z, s12);
            row = a2[t];
            s20 = Vector.MultiplyAddEstimate(row, x, s20);
            s21 = Vector.MultiplyAddEstimate(row, y, s21);
            s22 = Vector.MultiplyAddEstimate(row, z, s22);
        }

        (products[0], products[1], products[2]) = (Vector.Sum(s00), Vector.Sum(s01), Vector.Sum(s02));
        (products[3], products[4], products[5]) = (Vector.Sum(s10), Vector.Sum(s11), Vector.Sum(s12));
        (products[6], products[7], products[8]) = (Vector.Sum(s20), Vector.Sum(s21), Vector.Sum(s22));
    }
}
