using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Bootstrap;

/// <summary>
/// Resampled values of a statistic. The p-value and the critical value come from the same counts, so they cannot
/// disagree. A bootstrap counts the observed value as one more draw; subsampling does not.
/// </summary>
internal sealed class ReferenceDistribution
{
    private readonly bool _twoSided;
    private readonly int _observed;

    /// <summary>NaN marks a value that was undefined; it is left out and counted.</summary>
    public ReferenceDistribution(double[] values, bool twoSided, bool isBootstrap = false)
    {
        Values = Vectors.WithoutNaN(values);
        Undefined = values.Length - Values.Length;
        _twoSided = twoSided;
        _observed = isBootstrap ? 1 : 0;

        // Endogeneity can pull Z well below zero. Measured from zero, the whole level would then sit in the lower tail,
        // which the sieve gets least right and where a wrong form never lands.
        Centre = isBootstrap && twoSided && Values.Length > 0 ? Math.Min(0, Vectors.Mean(Values)) : 0;
    }

    public double[] Values { get; }

    public int Undefined { get; }

    /// <summary>The point from which a two-sided test measures distance.</summary>
    public double Centre { get; }

    /// <summary>The smallest step between two p-values.</summary>
    public double Resolution => 1.0 / (Values.Length + _observed);

    /// <summary>Whether no draw did as well, so that a bootstrap p-value is only a bound.</summary>
    public static bool IsLeast(double pValue, int draws) => Math.Round(pValue * (draws + 1)) <= 1;

    [MethodImpl(Simd.Kernel)]
    public double PValue(double statistic)
    {
        double observed = Extremity(statistic);
        int atLeast = 0;
        foreach (double value in Values)
        {
            atLeast += Extremity(value) >= observed ? 1 : 0;
        }

        return Share(atLeast);
    }

    /// <summary>A statistic rejects exactly when it lies outside these. Null where none can.</summary>
    public (double? Low, double? High) CriticalValues(double alpha)
    {
        double? distance = CriticalDistance(alpha);
        return (_twoSided ? Centre - distance : null, Centre + distance);
    }

    private double? CriticalDistance(double alpha)
    {
        int allowed = Math.Min(Values.Length - 1, (int)(alpha * (Values.Length + _observed)) + 1);
        while (allowed >= 0 && Share(allowed) > alpha)
        {
            allowed--;
        }

        return allowed < 0
            ? null
            : MathNet.Numerics.Statistics.ArrayStatistics.OrderStatisticInplace(
                Array.ConvertAll(Values, Extremity),
                Values.Length - allowed
            );
    }

    private double Share(int atLeast) => (atLeast + _observed) / (double)(Values.Length + _observed);

    private double Extremity(double value) => _twoSided ? Math.Abs(value - Centre) : value;
}
