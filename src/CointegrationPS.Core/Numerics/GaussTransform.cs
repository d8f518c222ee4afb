using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CointegrationPS.Numerics;

/// <summary>
/// The fast Gauss transform (Greengard and Strain, 1991): G(t) = sum of q_k exp(-(t - x_k)^2 / 2h^2) at every point in
/// linear time. Points fall into boxes 1.5 h wide, and the kernel between two boxes is a Taylor series of 24 terms in
/// each point's offset. By Cramer's bound on Hermite functions each weight is off by at most 2.2 * 0.75^24 / sqrt(24!)
/// = 3e-15. Boxes more than 9 h apart, where a weight is below 3e-18, are skipped. The error is absolute, so callers
/// check it against their sum.
/// </summary>
internal sealed class GaussTransform(SortedPoints points)
{
    private const int Terms = 3 * Simd.Width;
    private const double BoxWidth = 1.5;
    private const int Reach = 6;
    private static readonly double[][] Translations =
    [
        .. Enumerable.Range(-Reach, (2 * Reach) + 1).Select(Translation),
    ];

    private readonly double[] _offsets = new double[points.Count + Simd.Width];
    private readonly int[] _boxStart = new int[points.Count + 1];
    private readonly int[] _boxCell = new int[points.Count];
    private readonly Lanes[] _powerSums = new Lanes[Terms];
    private double[] _moments = [];
    private int _boxes;

    /// <summary>
    /// Puts the points into boxes, and says whether the transform will cost less than visiting windows.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Partition(double bandwidth)
    {
        ReadOnlySpan<double> x = points.Values;
        double scale = 1 / bandwidth;

        // Points that fit into one box are put in its middle, where the series is most accurate.
        double origin = x[0] - (Math.Max(0, (BoxWidth * bandwidth) - (x[^1] - x[0])) / 2);
        double centre = double.NegativeInfinity;
        int originCell = 0;
        int boxes = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double position = (x[i] - origin) * scale;
            if (position - centre > BoxWidth / 2)
            {
                if (boxes > 0 && position - centre > (Reach + 1) * BoxWidth)
                {
                    // Nothing reaches across this gap, so the grid restarts and positions stay small and exact.
                    (origin, position, originCell) = (x[i], 0, _boxCell[boxes - 1] + Reach + 1);
                }

                int cell = (int)(position / BoxWidth);
                centre = (cell + 0.5) * BoxWidth;
                _boxCell[boxes] = originCell + cell;
                _boxStart[boxes++] = i;
            }

            _offsets[i] = position - centre;
        }

        _boxStart[_boxes = boxes] = x.Length;
        double crowding = 0;
        for (int box = 0; box < boxes; box++)
        {
            double occupancy = _boxStart[box + 1] - _boxStart[box];
            crowding += occupancy * occupancy;
        }

        // Measured: one box costs as much as the windows of a box that holds about nine points.
        return crowding > 80.0 * boxes;
    }

    /// <summary>The sum of q_j q_k times the kernel over all j and k. Charges are padded like the points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double QuadraticForm(ReadOnlySpan<double> charges)
    {
        ComputeMoments(charges);
        Span<double> series = stackalloc double[Terms];
        double sum = 0;
        for (int box = 0; box < _boxes; box++)
        {
            ReadOnlySpan<double> own = _moments.AsSpan(box * Terms, Terms);
            series.Clear();
            for (int source = box - 1; source >= 0 && _boxCell[box] - _boxCell[source] <= Reach; source--)
            {
                Translate(source, box, 2, series);
            }

            Translate(box, box, 1, series);
            sum += Vectors.Dot(series, own);
        }

        return sum;
    }

    /// <summary>
    /// Writes G at every point to the first output, and its derivatives in t / h to any further ones.
    /// Outputs need room for one vector past the last point.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<double> charges, params ReadOnlySpan<double[]> outputs)
    {
        ComputeMoments(charges);
        Span<double> series = stackalloc double[Terms];
        for (int box = 0, first = 0; box < _boxes; box++)
        {
            while (_boxCell[box] - _boxCell[first] > Reach)
            {
                first++;
            }

            series.Clear();
            for (int source = first; source < _boxes && _boxCell[source] - _boxCell[box] <= Reach; source++)
            {
                Translate(source, box, 1, series);
            }

            foreach (double[] output in outputs)
            {
                // The last vector spills into the next box, which then overwrites it.
                for (int i = _boxStart[box]; i < _boxStart[box + 1]; i += Simd.Width)
                {
                    Simd.Store(Horner(series, Simd.Load(_offsets, i)), output, i);
                }

                for (int m = 1; m <= Terms; m++)
                {
                    series[m - 1] = m < Terms ? m * series[m] : 0;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lanes Horner(ReadOnlySpan<double> series, Lanes offset)
    {
        Lanes square = offset * offset;
        Lanes even = Lanes.Zero;
        Lanes odd = Lanes.Zero;
        for (int m = Terms - 2; m >= 0; m -= 2)
        {
            even = Simd.Fma(even, square, Simd.All(series[m]));
            odd = Simd.Fma(odd, square, Simd.All(series[m + 1]));
        }

        return Simd.Fma(odd, offset, even);
    }

    /// <summary>
    /// Entry (n, m) is (-1)^n g^(m+n)(D) / (m! n!), for g the Gaussian and D the distance between the boxes' centres.
    /// </summary>
    private static double[] Translation(int cells)
    {
        double distance = cells * BoxWidth;
        double[] derivatives = new double[2 * Terms];
        derivatives[0] = Math.Exp(-distance * distance / 2);
        derivatives[1] = -distance * derivatives[0];
        for (int k = 2; k < derivatives.Length; k++)
        {
            derivatives[k] = (-distance * derivatives[k - 1]) - ((k - 1) * derivatives[k - 2]);
        }

        double[] matrix = new double[Terms * Terms];
        for (int entry = 0; entry < matrix.Length; entry++)
        {
            (int n, int m) = Math.DivRem(entry, Terms);
            double factorials =
                MathNet.Numerics.SpecialFunctions.Factorial(m) * MathNet.Numerics.SpecialFunctions.Factorial(n);
            matrix[entry] = (n % 2 == 0 ? 1 : -1) * derivatives[m + n] / factorials;
        }

        return matrix;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeMoments(ReadOnlySpan<double> charges)
    {
        if (_moments.Length < _boxes * Terms)
        {
            _moments = new double[_boxes * Terms * 3 / 2];
        }

        Span<Lanes> sums = _powerSums.AsSpan(0, Terms);
        for (int box = 0; box < _boxes; box++)
        {
            int end = _boxStart[box + 1];
            for (int i = _boxStart[box]; i < end; i += Simd.Width)
            {
                Lanes offset = Simd.Load(_offsets, i);
                Lanes square = offset * offset;
                Lanes even = Simd.Load(charges, SortedPoints.Padding + i) & Simd.First(end - i);
                for (int n = 0; n < Terms; n += 2)
                {
                    sums[n] += even;
                    sums[n + 1] = Simd.Fma(even, offset, sums[n + 1]);
                    even *= square;
                }
            }

            Span<double> moments = _moments.AsSpan(box * Terms, Terms);
            for (int n = 0; n < Terms; n++)
            {
                moments[n] = Vector512.Sum(sums[n]);
                sums[n] = Lanes.Zero;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Translate(int source, int target, double factor, Span<double> series)
    {
        ReadOnlySpan<Lanes> matrix = MemoryMarshal.Cast<double, Lanes>(
            Translations[_boxCell[target] - _boxCell[source] + Reach]
        );
        ReadOnlySpan<double> moments = _moments.AsSpan(source * Terms, Terms);
        Lanes low = Lanes.Zero;
        Lanes middle = Lanes.Zero;
        Lanes high = Lanes.Zero;
        for (int n = 0; n < Terms; n++)
        {
            Lanes moment = Simd.All(moments[n]);
            low = Simd.Fma(moment, matrix[3 * n], low);
            middle = Simd.Fma(moment, matrix[(3 * n) + 1], middle);
            high = Simd.Fma(moment, matrix[(3 * n) + 2], high);
        }

        Span<Lanes> result = MemoryMarshal.Cast<double, Lanes>(series);
        result[0] += low * factor;
        result[1] += middle * factor;
        result[2] += high * factor;
    }
}
