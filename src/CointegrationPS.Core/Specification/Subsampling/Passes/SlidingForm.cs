using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Numerics;

namespace CointegrationPS.Specification.Subsampling.Passes;

/// <summary>
/// The matrix M = sum over the pairs j > k of a window of w_jk f_j f_k', for some features f of each point.
/// It remembers how large each entry has been, which bounds what rounding has left behind.
/// </summary>
internal sealed class SlidingForm(double[][] features)
{
    private readonly double[] _sums = new double[features.Length * features.Length];
    private readonly double[] _peaks = new double[features.Length * features.Length];
    private readonly double[] _own = new double[features.Length];
    private readonly double[] _partners = new double[features.Length];

    public void Clear()
    {
        Array.Clear(_sums);
        Array.Clear(_peaks);
    }

    /// <summary>Adds a point's pairs with the earlier points, or removes its pairs with the later ones. The weights start at <paramref name="firstPartner"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Update(int point, int firstPartner, ReadOnlySpan<double> weights)
    {
        int count = features.Length;
        for (int a = 0; a < count; a++)
        {
            _own[a] = features[a][point];
        }

        for (int a = 0; a < count; a += 3)
        {
            SumThree(weights, firstPartner, a, Math.Min(a + 1, count - 1), Math.Min(a + 2, count - 1));
        }

        bool adding = firstPartner <= point;
        for (int a = 0, entry = 0; a < count; a++)
        {
            for (int b = 0; b < count; b++, entry++)
            {
                double sum = _sums[entry] += adding ? _own[a] * _partners[b] : -_partners[a] * _own[b];
                _peaks[entry] = double.MaxNative(_peaks[entry], Math.Abs(sum));
            }
        }
    }

    /// <summary>2 c'Mc, the sum over both orders of each pair, and the size of the terms that went into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Value, double Magnitude) Evaluate(ReadOnlySpan<double> coefficients)
    {
        double value = 0;
        double magnitude = 0;
        for (int a = 0, entry = 0; a < coefficients.Length; a++)
        {
            for (int b = 0; b < coefficients.Length; b++, entry++)
            {
                double product = coefficients[a] * coefficients[b];
                value += product * _sums[entry];
                magnitude += Math.Abs(product) * _peaks[entry];
            }
        }

        return (2 * value, 2 * magnitude);
    }

    /// <summary>Three features share each load of the weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumThree(ReadOnlySpan<double> weights, int start, int a, int b, int c)
    {
        ref double weight = ref MemoryMarshal.GetReference(weights);
        ref double first = ref MemoryMarshal.GetReference(features[a].AsSpan(start, weights.Length));
        ref double second = ref MemoryMarshal.GetReference(features[b].AsSpan(start, weights.Length));
        ref double third = ref MemoryMarshal.GetReference(features[c].AsSpan(start, weights.Length));
        Lanes sumA = Lanes.Zero, sumB = Lanes.Zero, sumC = Lanes.Zero;
        for (nuint i = 0; i + Simd.Width <= (nuint)weights.Length; i += Simd.Width)
        {
            Lanes w = Vector512.LoadUnsafe(ref weight, i);
            sumA = Simd.Fma(w, Vector512.LoadUnsafe(ref first, i), sumA);
            sumB = Simd.Fma(w, Vector512.LoadUnsafe(ref second, i), sumB);
            sumC = Simd.Fma(w, Vector512.LoadUnsafe(ref third, i), sumC);
        }

        (_partners[a], _partners[b], _partners[c]) = (Vector512.Sum(sumA), Vector512.Sum(sumB), Vector512.Sum(sumC));
    }
}
