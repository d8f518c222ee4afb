using System.Runtime.CompilerServices;

namespace CointegrationPS.Numerics;

/// <summary>
/// Points in ascending order, so that a kernel need only visit a window. Reusable without allocating.
/// </summary>
internal sealed class SortedPoints(int count)
{
    /// <summary>Infinite points on each side end every window and let a vector run over the edge.</summary>
    public const int Padding = 2 * Simd.Width;

    private const int LargestInsertionSort = 32;
    private readonly int[] _bucketOf = new int[count];
    private readonly int[] _bucketEnd = new int[count + 1];

    public int Count => count;

    /// <summary>The sorted values, starting at <see cref="Padding"/>.</summary>
    public double[] Padded { get; } = new double[count + (2 * Padding)];

    /// <summary>The original position of each sorted value.</summary>
    public int[] Order { get; } = new int[count];

    public ReadOnlySpan<double> Values => Padded.AsSpan(Padding, count);

    public static SortedPoints Of(ReadOnlySpan<double> x)
    {
        SortedPoints points = new(x.Length);
        points.Sort(x);
        return points;
    }

    /// <summary>
    /// A bucket sort: linear for the paths met here, and several times faster than Array.Sort (see SortBenchmarks).
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Sort(ReadOnlySpan<double> x)
    {
        Padded.AsSpan(0, Padding).Fill(double.NegativeInfinity);
        Padded.AsSpan(Padding + count).Fill(double.PositiveInfinity);
        Span<double> sorted = Padded.AsSpan(Padding, count);
        Span<int> order = Order;
        Span<int> ends = _bucketEnd;
        Span<int> bucketOf = _bucketOf;
        (double min, double max) = Vectors.Range(x);
        double scale = max - min > 1e-290 ? (count - 1) / (max - min) : 0;

        ends.Clear();
        for (int i = 0; i < x.Length; i++)
        {
            int bucket = double.ConvertToIntegerNative<int>((x[i] - min) * scale);
            bucketOf[i] = bucket;
            ends[bucket + 1]++;
        }

        int fullest = 0;
        for (int bucket = 1, total = 0; bucket < ends.Length; bucket++)
        {
            fullest = Math.Max(fullest, ends[bucket]);
            ends[bucket] = total += ends[bucket];
        }

        for (int i = 0; i < x.Length; i++)
        {
            int place = ends[bucketOf[i]]++;
            sorted[place] = x[i];
            order[place] = i;
        }

        for (int bucket = 0, start = 0; fullest > LargestInsertionSort && bucket < count; start = ends[bucket++])
        {
            if (ends[bucket] - start > LargestInsertionSort)
            {
                sorted[start..ends[bucket]].Sort(order[start..ends[bucket]]);
            }
        }

        InsertionSort(sorted, order);
    }

    /// <summary>Copies values into the sorted order, at the same offsets as <see cref="Padded"/>.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Gather(ReadOnlySpan<double> values, Span<double> padded)
    {
        int[] order = Order;
        for (int i = 0; i < order.Length; i++)
        {
            padded[Padding + i] = values[order[i]];
        }
    }

    [MethodImpl(Simd.Kernel)]
    private static void InsertionSort(Span<double> keys, Span<int> order)
    {
        for (int i = 1; i < keys.Length; i++)
        {
            double key = keys[i];
            if (keys[i - 1] <= key)
            {
                continue;
            }

            int position = order[i];
            int k = i;
            for (; k > 0 && keys[k - 1] > key; k--)
            {
                keys[k] = keys[k - 1];
                order[k] = order[k - 1];
            }

            keys[k] = key;
            order[k] = position;
        }
    }
}
