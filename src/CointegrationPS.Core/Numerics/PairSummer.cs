using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CointegrationPS.Foundation;

namespace CointegrationPS.Numerics;

/// <summary>
/// Kernel sums over all pairs of one series, by sorted windows or the Gauss transform. Reusable without allocating.
/// </summary>
internal sealed class PairSummer
{
    /// <summary>Windows end where a weight is below exp(-45) of the largest.</summary>
    private const double UsualCutoff = 45;

    private readonly GaussTransform _transform;
    private readonly double[] _squares;

    public PairSummer(int count, Work work)
    {
        Work = work;
        Points = new SortedPoints(count);
        _transform = new GaussTransform(Points);
        Residuals = new double[Points.Padded.Length];
        _squares = new double[Residuals.Length];
    }

    /// <summary>For a statistic whose own sum can take long.</summary>
    public Work Work { get; }

    public SortedPoints Points { get; }

    /// <summary>The residuals in the order of <see cref="Points"/>, padded with zeros.</summary>
    public double[] Residuals { get; }

    public double Diagonal { get; private set; }

    public void Load(ReadOnlySpan<double> x, ReadOnlySpan<double> u)
    {
        Points.Sort(x);
        LoadResiduals(u);
    }

    /// <summary>New residuals at the same points.</summary>
    public void LoadResiduals(ReadOnlySpan<double> u)
    {
        Points.Gather(u, Residuals);
        Diagonal = Vectors.SumOfSquares(u);
    }

    /// <summary>The cross sum alone, with an error that is negligible beside the diagonal.</summary>
    public PairSums Absolute(double bandwidth)
    {
        double cross = _transform.Partition(bandwidth)
            ? _transform.QuadraticForm(Residuals) - Diagonal
            : Windows(bandwidth, 0, UsualCutoff).Cross;
        return new PairSums(cross, double.NaN, Diagonal);
    }

    /// <summary>
    /// Both cross sums, accurate however small the weights are, because all of them may be scaled by one common factor.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public PairSums Relative(double bandwidth)
    {
        // A squared weight is the weight at bandwidth / sqrt 2.
        if (_transform.Partition(bandwidth / Math.Sqrt(2)))
        {
            Vectors.Multiply(_squares, Residuals, Residuals);
            double total = _transform.QuadraticForm(_squares);
            double crossSquared = total - Vectors.SumOfSquares(_squares);
            if (crossSquared > 1e-3 * total)
            {
                _transform.Partition(bandwidth);
                return new PairSums(_transform.QuadraticForm(Residuals) - Diagonal, crossSquared, Diagonal);
            }
        }

        // The dropped terms add up to at most exp(-cutoff) N sum(u^2). That can matter if the closest pairs have tiny
        // residuals.
        double gap = SmallestGap();
        PairSums sums = Windows(bandwidth, gap, UsualCutoff);
        bool accurate = Math.Exp(-UsualCutoff) * Points.Count * Diagonal <= 1e-10 * Math.Sqrt(sums.CrossSquared);
        return accurate ? sums : Windows(bandwidth, gap, -Simd.ExponentFloor);
    }

    [MethodImpl(Simd.Kernel)]
    public double SmallestGap()
    {
        ReadOnlySpan<double> x = Points.Values;
        double gap = double.PositiveInfinity;
        for (int i = 1; i < x.Length; i++)
        {
            gap = double.MinNative(gap, x[i] - x[i - 1]);
        }

        return gap;
    }

    /// <summary>Weights are taken relative to that of a pair <paramref name="gap"/> apart.</summary>
    [MethodImpl(Simd.Kernel)]
    public PairSums Windows(double bandwidth, double gap, double cutoff)
    {
        ReadOnlySpan<double> x = Points.Padded;
        ReadOnlySpan<double> u = Residuals;
        Lanes scale = Simd.All(-0.5 / (bandwidth * bandwidth));
        Lanes nearest = Simd.All(gap);
        Lanes limit = Simd.All(-cutoff);
        Lanes cross = Lanes.Zero;
        Lanes crossSquared = Lanes.Zero;
        for (int j = SortedPoints.Padding; j < SortedPoints.Padding + Points.Count; j += Simd.Width)
        {
            Lanes xj = Simd.Load(x, j);
            Lanes uj = Simd.Load(u, j);
            for (int k = j + 1; ; k++)
            {
                Lanes distance = Simd.Load(x, k) - xj;
                Lanes exponent = (distance - nearest) * (distance + nearest) * scale;
                if (!Vector512.GreaterThanAny(exponent, limit))
                {
                    break;
                }

                Lanes term = Simd.Exp(exponent) * (uj * Simd.Load(u, k));
                cross += term;
                crossSquared = Simd.Fma(term, term, crossSquared);
            }
        }

        return new PairSums(2 * Vector512.Sum(cross), 2 * Vector512.Sum(crossSquared), Diagonal);
    }
}
