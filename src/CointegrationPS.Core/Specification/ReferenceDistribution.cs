using System.Runtime.CompilerServices;

namespace CointegrationPS.Specification;

/// <summary>
/// Resampled values of a statistic. The p-value and the critical value come from the same counts, so they cannot disagree.
/// A bootstrap counts the observed value as one more draw; subsampling does not.
/// </summary>
internal sealed class ReferenceDistribution
{
    private readonly bool _twoSided;
    private readonly int _observed;

    /// <summary>NaN marks a value that was undefined; it is left out and counted.</summary>
    public ReferenceDistribution(double[] values, bool twoSided, bool countsObserved = false)
    {
        Values = values.AsSpan().Contains(double.NaN) ? Array.FindAll(values, value => !double.IsNaN(value)) : values;
        Undefined = values.Length - Values.Length;
        _twoSided = twoSided;
        _observed = countsObserved ? 1 : 0;
    }

    public double[] Values { get; }

    public int Undefined { get; }

    /// <summary>The smallest step between two p-values.</summary>
    public double Resolution => 1.0 / (Values.Length + _observed);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

    /// <summary>A statistic rejects exactly when it (its size, if two-sided) is above this. Null if none can.</summary>
    public double? CriticalValue(double alpha)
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

    private double Extremity(double value) => _twoSided ? Math.Abs(value) : value;
}
