using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// The drift of a regressor whose growth changes over the decades. Unrelated series often slow down together, so the
/// errors of a world without a relation get a drift of this shape, and not a steady one.
/// </summary>
internal static class LocalDrift
{
    /// <summary>Enough for a sudden slowdown, and too few to take much of a walk.</summary>
    private const int SlowCosines = 6;

    private const int MostCosines = 24;

    /// <summary>A slow cosine must have so many times the power of the faster ones.</summary>
    private const double PlainChange = 6;

    /// <summary>For each step; null if the drift is not shown to change.</summary>
    public static double[]? Of(double[] steps)
    {
        int count = Math.Min(steps.Length / 3, MostCosines);
        int slow = Math.Min(SlowCosines, count / 2);
        Cosines cosines = new(steps.Length, count, Work.SingleThreaded);
        double[] weights = cosines.Of(steps);
        double chance = Vectors.SumOfSquares(weights.AsSpan(slow + 1)) / (count - slow);
        if (!weights[1..(slow + 1)].Any(weight => weight * weight > PlainChange * chance))
        {
            return null;
        }

        double[] drift = new double[steps.Length];
        for (int wave = 0; wave <= slow; wave++)
        {
            Vectors.AddScaled(drift, weights[wave], cosines.Waves[wave]);
        }

        return drift;
    }
}
