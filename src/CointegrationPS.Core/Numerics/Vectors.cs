using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Numerics;

/// <summary>
/// Arithmetic on spans. Sums are not left to TensorPrimitives, whose order of adding depends on the processor.
/// </summary>
internal static class Vectors
{
    [MethodImpl(Simd.Kernel)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        ref double left = ref MemoryMarshal.GetReference(a);
        ref double right = ref MemoryMarshal.GetReference(b[..a.Length]);
        Lanes first = Lanes.Zero;
        Lanes second = Lanes.Zero;
        int i = 0;
        for (; i + (2 * Simd.Width) <= a.Length; i += 2 * Simd.Width)
        {
            first = Simd.Fma(
                Vector512.LoadUnsafe(ref left, (nuint)i),
                Vector512.LoadUnsafe(ref right, (nuint)i),
                first
            );
            second = Simd.Fma(
                Vector512.LoadUnsafe(ref left, (nuint)i + Simd.Width),
                Vector512.LoadUnsafe(ref right, (nuint)i + Simd.Width),
                second
            );
        }

        if (i + Simd.Width <= a.Length)
        {
            first = Simd.Fma(Simd.Load(a, i), Simd.Load(b, i), first);
            i += Simd.Width;
        }

        double sum = Simd.Sum(first + second);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static double SumOfSquares(ReadOnlySpan<double> values) => Dot(values, values);

    public static double[] Minus(IEnumerable<double> a, IEnumerable<double> b) =>
        [.. a.Zip(b, (first, second) => first - second)];

    /// <summary>As R and NumPy give them by default.</summary>
    public static double[] Quantiles(double[] values, params double[] shares) =>
        Array.ConvertAll(shares, Statistics.QuantileCustomFunc(values, QuantileDefinition.R7).Invoke);

    /// <summary>The same array if it has none.</summary>
    public static double[] WithoutNaN(double[] values) =>
        values.Contains(double.NaN) ? Array.FindAll(values, value => !double.IsNaN(value)) : values;

    [MethodImpl(Simd.Kernel)]
    public static double Mean(ReadOnlySpan<double> values)
    {
        Lanes lanes = Lanes.Zero;
        int i = 0;
        for (; i + Simd.Width <= values.Length; i += Simd.Width)
        {
            lanes += Simd.Load(values, i);
        }

        double sum = Simd.Sum(lanes);
        for (; i < values.Length; i++)
        {
            sum += values[i];
        }

        return sum / values.Length;
    }

    [MethodImpl(Simd.Kernel)]
    public static double StandardDeviation(ReadOnlySpan<double> values)
    {
        double mean = Mean(values);
        Lanes lanes = Lanes.Zero;
        int i = 0;
        for (; i + Simd.Width <= values.Length; i += Simd.Width)
        {
            Lanes deviation = Simd.Load(values, i) - Simd.All(mean);
            lanes = Simd.Fma(deviation, deviation, lanes);
        }

        double sum = Simd.Sum(lanes);
        for (; i < values.Length; i++)
        {
            sum += (values[i] - mean) * (values[i] - mean);
        }

        return Math.Sqrt(sum / (values.Length - 1));
    }

    /// <summary>target += factor * source.</summary>
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source) =>
        TensorPrimitives.MultiplyAddEstimate(source[..target.Length], factor, target, target);

    public static void Scale(Span<double> values, double factor) => TensorPrimitives.Multiply(values, factor, values);

    /// <summary>The place of the first of the largest values.</summary>
    public static int ArgMax(ReadOnlySpan<double> values) => Math.Max(0, values.IndexOf(Range(values).Max));

    /// <summary>product = a * b, entry by entry.</summary>
    public static void Multiply(Span<double> product, ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        TensorPrimitives.Multiply(a[..product.Length], b[..product.Length], product);

    [MethodImpl(Simd.Kernel)]
    public static (double Min, double Max) Range(ReadOnlySpan<double> values)
    {
        Lanes least = Simd.All(values[0]);
        Lanes greatest = least;
        int i = 0;
        for (; i + Simd.Width <= values.Length; i += Simd.Width)
        {
            least = Vector512.MinNative(least, Simd.Load(values, i));
            greatest = Vector512.MaxNative(greatest, Simd.Load(values, i));
        }

        (double min, double max) = (values[0], values[0]);
        for (int lane = 0; lane < Simd.Width; lane++)
        {
            (min, max) = (double.MinNative(min, least[lane]), double.MaxNative(max, greatest[lane]));
        }

        foreach (double value in values[i..])
        {
            (min, max) = (double.MinNative(min, value), double.MaxNative(max, value));
        }

        return (min, max);
    }

    public static double[] Differences(ReadOnlySpan<double> values)
    {
        double[] steps = new double[values.Length - 1];
        Differences(values, steps);
        return steps;
    }

    public static void Differences(ReadOnlySpan<double> values, Span<double> steps) =>
        TensorPrimitives.Subtract(values.Slice(1, steps.Length), values[..steps.Length], steps);

    /// <summary>The inverse of Differences, from the first level as it stands. It may work in place.</summary>
    [MethodImpl(Simd.Kernel)]
    public static void Accumulate(ReadOnlySpan<double> steps, Span<double> levels)
    {
        double level = levels[0];
        for (int t = 0; t < steps.Length; t++)
        {
            level += steps[t];
            levels[t + 1] = level;
        }
    }

    /// <summary>The sum before each value, and last the sum of all.</summary>
    public static double[] RunningSums(ReadOnlySpan<double> values)
    {
        double[] sums = new double[values.Length + 1];
        Accumulate(values, sums);
        return sums;
    }

    /// <summary>The steps less their drift, of which a step across a gap holds that of all its positions.</summary>
    public static (double[] Steps, double Drift) AroundDrift(double[] levels, long[] positions)
    {
        double[] steps = Differences(levels);
        double[] spans = Differences(Array.ConvertAll(positions, position => (double)position));
        double drift = Mean(steps) / Mean(spans);
        AddScaled(steps, -drift, spans);
        return (steps, drift);
    }

    /// <summary>Around their mean, in standard deviations; zeros if they are constant.</summary>
    public static double[] Standardised(ReadOnlySpan<double> values)
    {
        double[] standardised = Centred(values);
        Scale(standardised, StandardDeviation(values) is > 0 and double spread ? 1 / spread : 0);
        return standardised;
    }

    public static double[] Centred(ReadOnlySpan<double> values)
    {
        double[] centred = new double[values.Length];
        TensorPrimitives.Subtract(values, Mean(values), centred);
        return centred;
    }
}
