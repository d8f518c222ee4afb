using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using MathNet.Numerics;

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

    /// <summary>The points whose running powers are kept at a time.</summary>
    private const int Stretch = 512;

    private const int MatrixVectors = Terms * Terms / Simd.Width;

    /// <summary>A matrix for each distance between boxes, pinned so that no load straddles a cache line.</summary>
    private static readonly Lanes[] Translations = AllTranslations();

    private readonly double[] _offsets = new double[points.Count + Simd.Width];
    private readonly int[] _boxStart = new int[points.Count + 1];
    private readonly int[] _boxCell = new int[points.Count];
    private readonly Lanes[] _powers = new Lanes[Stretch / Simd.Width];
    private double[] _moments = [];
    private int _boxes;

    /// <summary>
    /// Puts the points into boxes, and says whether the transform will cost less than visiting windows.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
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

            // In a crowded box, whole vectors of the next points are in it too.
            while (i + Simd.Width < x.Length && ((x[i + Simd.Width] - origin) * scale) - centre <= BoxWidth / 2)
            {
                Lanes positions = (Simd.Load(x, i + 1) - Simd.All(origin)) * Simd.All(scale);
                Simd.Store(positions - Simd.All(centre), _offsets, i + 1);
                i += Simd.Width;
            }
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
    [MethodImpl(Simd.Kernel)]
    public double QuadraticForm(ReadOnlySpan<double> charges)
    {
        ComputeMoments(charges);
        Span<double> series = stackalloc double[Terms];
        double sum = 0;
        for (int box = 0, first = 0; box < _boxes; box++)
        {
            while (_boxCell[box] - _boxCell[first] > Reach)
            {
                first++;
            }

            // Each pair of different boxes stands for both its orders.
            Translate(first, box + 1, box, ownWeight: 0.5, series);
            sum += 2 * Vectors.Dot(series, _moments.AsSpan(box * Terms, Terms));
        }

        return sum;
    }

    /// <summary>
    /// Writes G at every point to the first output, and its derivatives in t / h to any further ones.
    /// Outputs need room for one vector past the last point.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Evaluate(ReadOnlySpan<double> charges, params ReadOnlySpan<double[]> outputs)
    {
        ComputeMoments(charges);
        Span<double> series = stackalloc double[Terms];
        for (int box = 0, first = 0, end = 0; box < _boxes; box++)
        {
            while (_boxCell[box] - _boxCell[first] > Reach)
            {
                first++;
            }

            while (end < _boxes && _boxCell[end] - _boxCell[box] <= Reach)
            {
                end++;
            }

            Translate(first, end, box, ownWeight: 1, series);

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

    private static Lanes[] AllTranslations()
    {
        Lanes[] storage = GC.AllocateArray<Lanes>((((2 * Reach) + 1) * MatrixVectors) + 1, pinned: true);
        Span<double> entries = MemoryMarshal.Cast<Lanes, double>(Simd.Aligned(storage));
        for (int cells = -Reach; cells <= Reach; cells++)
        {
            Translation(cells).CopyTo(entries[((cells + Reach) * Terms * Terms)..]);
        }

        return storage;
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

            matrix[entry] =
                (n % 2 == 0 ? 1 : -1)
                * derivatives[m + n]
                / (SpecialFunctions.Factorial(m) * SpecialFunctions.Factorial(n));
        }

        return matrix;
    }

    [MethodImpl(Simd.Kernel)]
    private void ComputeMoments(ReadOnlySpan<double> charges)
    {
        if (_moments.Length < _boxes * Terms)
        {
            _moments = new double[_boxes * Terms * 3 / 2];
        }

        Array.Clear(_moments, 0, _boxes * Terms);
        for (int box = 0; box < _boxes; box++)
        {
            int end = _boxStart[box + 1];
            for (int start = _boxStart[box]; start < end; start += Stretch)
            {
                AddMoments(charges, start, Math.Min(Stretch, end - start), _moments.AsSpan(box * Terms, Terms));
            }
        }
    }

    /// <summary>Four moments at a time, which is as many as the registers of AVX2 hold.</summary>
    [MethodImpl(Simd.Kernel)]
    private void AddMoments(ReadOnlySpan<double> charges, int start, int count, Span<double> moments)
    {
        int padded = Simd.RoundUp(count);
        ReadOnlySpan<Lanes> offsets = MemoryMarshal.Cast<double, Lanes>(_offsets.AsSpan(start, padded));
        Span<Lanes> powers = _powers.AsSpan(0, offsets.Length);
        MemoryMarshal.Cast<double, Lanes>(charges.Slice(SortedPoints.Padding + start, padded)).CopyTo(powers);
        powers[^1] &= Simd.First(count - padded + Simd.Width);
        for (int n = 0; n < Terms; n += 4)
        {
            Lanes first = Lanes.Zero;
            Lanes second = Lanes.Zero;
            Lanes third = Lanes.Zero;
            Lanes fourth = Lanes.Zero;
            for (int i = 0; i < offsets.Length; i++)
            {
                Lanes offset = offsets[i];
                Lanes square = offset * offset;
                Lanes power = powers[i];
                first += power;
                second = Simd.Fma(power, offset, second);
                power *= square;
                third += power;
                fourth = Simd.Fma(power, offset, fourth);
                powers[i] = power * square;
            }

            moments[n] += Simd.Sum(first);
            moments[n + 1] += Simd.Sum(second);
            moments[n + 2] += Simd.Sum(third);
            moments[n + 3] += Simd.Sum(fourth);
        }
    }

    /// <summary>The Taylor series, around the target box, of the charges in a run of boxes.</summary>
    [MethodImpl(Simd.Kernel)]
    private void Translate(int first, int end, int target, double ownWeight, Span<double> series)
    {
        ReadOnlySpan<Lanes> matrices = Simd.Aligned(Translations);
        Lanes low = Lanes.Zero;
        Lanes middle = Lanes.Zero;
        Lanes high = Lanes.Zero;
        for (int source = first; source < end; source++)
        {
            int distance = _boxCell[target] - _boxCell[source];
            ref Lanes row = ref MemoryMarshal.GetReference(
                matrices.Slice((distance + Reach) * MatrixVectors, MatrixVectors)
            );
            double weight = distance == 0 ? ownWeight : 1;
            foreach (double value in _moments.AsSpan(source * Terms, Terms))
            {
                Lanes moment = Simd.All(weight * value);
                low = Simd.Fma(moment, row, low);
                middle = Simd.Fma(moment, Unsafe.Add(ref row, 1), middle);
                high = Simd.Fma(moment, Unsafe.Add(ref row, 2), high);
                row = ref Unsafe.Add(ref row, 3);
            }
        }

        Simd.Store(low, series, 0);
        Simd.Store(middle, series, Simd.Width);
        Simd.Store(high, series, 2 * Simd.Width);
    }
}
