using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// The matrix M = sum over the pairs j > k of a window of w_jk f_j f_k', for some features f of each point.
/// It remembers how large each entry has been, which bounds what rounding has left behind.
/// </summary>
internal sealed class SlidingForm(double[][] features, bool squaresWeights)
{
    // Column by column, each padded to whole vectors.
    private readonly Lanes[] _sums = new Lanes[features.Length * Simd.RoundUp(features.Length) / Simd.Width];
    private readonly Lanes[] _peaks = new Lanes[features.Length * Simd.RoundUp(features.Length) / Simd.Width];
    private readonly double[] _own = new double[Simd.RoundUp(features.Length)];
    private readonly double[] _partners = new double[Simd.RoundUp(features.Length)];

    public void Clear()
    {
        Array.Clear(_sums);
        Array.Clear(_peaks);
    }

    /// <summary>Adds a point's pairs with the earlier points, or removes its pairs with the later ones.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Update(int point, bool isEntering, NearWeights partners)
    {
        int count = features.Length;
        for (int a = 0; a < count; a++)
        {
            _own[a] = features[a][point];
        }

        for (int a = 0; a < count; a += 3)
        {
            SumThree(partners, a, Math.Min(a + 1, count - 1), Math.Min(a + 2, count - 1));
        }

        (double[] later, double[] earlier, double sign) = isEntering ? (_own, _partners, 1.0) : (_partners, _own, -1.0);
        (Lanes[] sums, Lanes[] peaks) = (_sums, _peaks);
        for (int a = 0, entry = 0; a < count; a += Simd.Width)
        {
            Lanes rows = Simd.Load(later, a) * sign;
            foreach (double column in earlier.AsSpan(0, count))
            {
                Lanes sum = sums[entry] = Simd.Fma(rows, Simd.All(column), sums[entry]);
                peaks[entry] = Vector512.MaxNative(peaks[entry], Vector512.Abs(sum));
                entry++;
            }
        }
    }

    /// <summary>
    /// 2 c'Mc, the sum over both orders of each pair, and the size of the terms that went into it. The coefficients are
    /// padded with zeros to whole vectors.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public (double Value, double Magnitude) Evaluate(ReadOnlySpan<double> coefficients)
    {
        Lanes value = Lanes.Zero;
        Lanes magnitude = Lanes.Zero;
        for (int a = 0, entry = 0; a < features.Length; a += Simd.Width)
        {
            Lanes rows = Simd.Load(coefficients, a);
            foreach (double column in coefficients[..features.Length])
            {
                Lanes products = rows * column;
                value = Simd.Fma(products, _sums[entry], value);
                magnitude = Simd.Fma(Vector512.Abs(products), _peaks[entry++], magnitude);
            }
        }

        return (2 * Simd.Sum(value), 2 * Simd.Sum(magnitude));
    }

    /// <summary>Three features share each load of the weights.</summary>
    [MethodImpl(Simd.Kernel)]
    private void SumThree(NearWeights partners, int a, int b, int c)
    {
        ReadOnlySpan<int> starts = partners.Starts;
        ReadOnlySpan<Lanes> weights = partners.Weights[..starts.Length];
        int length = starts.IsEmpty ? 0 : starts[^1] + Simd.Width;
        ref double first = ref MemoryMarshal.GetReference(features[a].AsSpan(0, length));
        ref double second = ref MemoryMarshal.GetReference(features[b].AsSpan(0, length));
        ref double third = ref MemoryMarshal.GetReference(features[c].AsSpan(0, length));
        Lanes sumA = Lanes.Zero;
        Lanes sumB = Lanes.Zero;
        Lanes sumC = Lanes.Zero;
        bool squared = squaresWeights;
        for (int i = 0; i < starts.Length; i++)
        {
            Lanes weight = weights[i];
            if (squared)
            {
                weight *= weight;
            }

            nuint start = (nuint)starts[i];
            sumA = Simd.Fma(weight, Vector512.LoadUnsafe(ref first, start), sumA);
            sumB = Simd.Fma(weight, Vector512.LoadUnsafe(ref second, start), sumB);
            sumC = Simd.Fma(weight, Vector512.LoadUnsafe(ref third, start), sumC);
        }

        (_partners[a], _partners[b], _partners[c]) = (Simd.Sum(sumA), Simd.Sum(sumB), Simd.Sum(sumC));
    }
}
