using CointegrationPS.Numerics;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// A series sorted for kernel smoothing. With a gap of 0 or more, each point leaves out itself and that many neighbours
/// in time on each side.
/// </summary>
internal sealed class SmoothingData(int count, int gap)
{
    public const int KeepEveryPoint = -1;

    public SortedPoints Points { get; } = new(count);

    public int Gap => gap;

    /// <summary>Y less its mean, and each point's time, sorted and padded like the points.</summary>
    public double[] Y { get; } = new double[count + (2 * SortedPoints.Padding)];

    public double[] Time { get; } = new double[count + (2 * SortedPoints.Padding)];

    /// <summary>
    /// The distance to the nearest point that is kept. Weights are relative to that point's, so they never all
    /// underflow.
    /// </summary>
    public double[] Nearest { get; } = new double[count + (2 * SortedPoints.Padding)];

    /// <summary>The sorted position of each time.</summary>
    public int[] Rank { get; } = new int[count];

    public double MeanY { get; private set; }

    public SmoothingData Load(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Points.Sort(x);
        MeanY = Vectors.Mean(y);
        int[] order = Points.Order;
        for (int j = 0; j < count; j++)
        {
            int padded = SortedPoints.Padding + j;
            Rank[order[j]] = j;
            Time[padded] = order[j];
            Y[padded] = y[order[j]] - MeanY;
            Nearest[padded] = gap == KeepEveryPoint ? 0 : Math.Min(DistanceToKept(j, -1), DistanceToKept(j, 1));
        }

        return this;
    }

    private double DistanceToKept(int j, int direction)
    {
        int k = j + direction;
        while (k >= 0 && k < count && Math.Abs(Points.Order[k] - Points.Order[j]) <= gap)
        {
            k += direction;
        }

        return Math.Abs(Points.Padded[SortedPoints.Padding + k] - Points.Values[j]);
    }
}
