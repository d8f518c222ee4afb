using System.Runtime.CompilerServices;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// Minimises the leave-one-out error over the bandwidth. The curve has local minima, so a grid comes first.
/// </summary>
internal static class LcvSearch
{
    private const int GridPoints = 50;
    private const double NarrowestShare = 1e-4;

    public static LcvResult Run(Sample sample, LcvSettings settings, Work work)
    {
        sample.RequireUsable(ModelFit.ShortestForTests, "cross-validation");
        Require.Between("Gap", settings.Gap, 0, (sample.Length - 3) / 2, context: $" for {sample.Length} points");
        Require.That(settings.Trim is >= 0 and <= 0.4, "Trim", settings.Trim, "from 0 to 0.4");

        SmoothingData data = new SmoothingData(sample.Length, settings.Gap).Load(sample.X, sample.Y);
        double[] sorted = data.Points.Values.ToArray();
        double low = SortedArrayStatistics.QuantileCustom(sorted, settings.Trim, QuantileDefinition.R7);
        double high = SortedArrayStatistics.QuantileCustom(sorted, 1 - settings.Trim, QuantileDefinition.R7);
        (int first, int last) = (Array.FindIndex(sorted, x => x >= low), Array.FindLastIndex(sorted, x => x <= high));

        double[] grid = settings.AsPublished ? PublishedGrid(sorted) : Grid(sorted);
        double[] scores = new double[grid.Length];
        KernelSmoother? spare = null;
        work.For("Choosing the bandwidth", grid.Length, () =>
        {
            KernelSmoother smoother = spare = new(data, settings.Smoother);
            return i => scores[i] = Score(smoother, grid[i], first, last) / sorted.Length;
        });

        double Refined(double bandwidth)
        {
            work.ThrowIfCancelled();
            return Score(spare!, bandwidth, first, last) / sorted.Length;
        }

        GridMinimum best = settings.AsPublished
            ? GridMinimum.Best(grid, scores)
            : GridMinimum.Refine(Refined, grid, scores);

        // Once only nearest neighbours count the curve is flat, and its least point is no better than the end.
        bool onBoundary = best.OnBoundary || scores[0] <= best.Value * (1 + 1e-9);
        return new LcvResult(sample)
        {
            Bandwidth = best.Argument,
            Score = best.Value,
            OnBoundary = onBoundary,
            Smoother = settings.Smoother.ToString(),
            Gap = settings.Gap,
            Trim = settings.Trim,
            AsPublished = settings.AsPublished,
            Curve = grid.Zip(scores, (bandwidth, score) => new LcvPoint(bandwidth, score)).AsValues(),
            OwnNotes = onBoundary
                ?
                [
                    $"The bandwidth search ended on the boundary of its range ({Show(grid[0])} "
                        + $"to {Show(grid[^1])}), so {Show(best.Argument)} is not a clear optimum.",
                ]
                : [],
        };
    }

    [MethodImpl(Simd.Kernel)]
    private static double Score(KernelSmoother smoother, double bandwidth, int first, int last)
    {
        smoother.Compute(bandwidth);
        double sum = 0;
        for (int j = first; j <= last; j++)
        {
            double error = smoother.Residual(j);
            sum += error * error;
        }

        return sum;
    }

    /// <summary>
    /// From 1e-4 of the range of x to all of it, continued downwards for long series to half the mean spacing.
    /// </summary>
    private static double[] Grid(double[] sorted)
    {
        double range = sorted[^1] - sorted[0];
        double ratio = Math.Pow(NarrowestShare, -1.0 / (GridPoints - 1));
        int extra = Math.Max(0, (int)Math.Ceiling(Math.Log(2 * NarrowestShare * sorted.Length, ratio)));
        return GridMinimum.GeometricGrid(range * NarrowestShare / Math.Pow(ratio, extra), range, GridPoints + extra);
    }

    /// <summary>Equal steps from the 5% quantile of the distances between points to a quarter of the range.</summary>
    private static double[] PublishedGrid(double[] sorted)
    {
        // Each pair is counted in both orders.
        double position = 0.05 * (((double)sorted.Length * (sorted.Length - 1)) - 1);
        long below = (long)position;
        double start = double.Lerp(
            OrderedDistance(sorted, below / 2),
            OrderedDistance(sorted, (below + 1) / 2),
            position - below
        );
        return
        [
            .. MathNet
                .Numerics.Generate.LinearSpaced(GridPoints, start, (sorted[^1] - sorted[0]) / 4)
                .Where(bandwidth => bandwidth > 0),
        ];
    }

    /// <summary>
    /// The distance with <paramref name="rank"/> pairs before it, by bisection on the bits of a double, which sort as
    /// it does.
    /// </summary>
    private static double OrderedDistance(double[] sorted, long rank)
    {
        long low = 0;
        long high = BitConverter.DoubleToInt64Bits(sorted[^1] - sorted[0]);
        while (low < high)
        {
            long middle = low + ((high - low) / 2);
            long pairs = 0;
            for (int j = 0, k = 0; j < sorted.Length; pairs += j++ - k)
            {
                while (sorted[j] - sorted[k] > BitConverter.Int64BitsToDouble(middle))
                {
                    k++;
                }
            }

            (low, high) = pairs > rank ? (low, middle) : (middle + 1, high);
        }

        return BitConverter.Int64BitsToDouble(low);
    }
}
