using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.TimeSeries;

/// <summary>One over the local standard deviation, so that a few volatile years do not decide a regression.</summary>
internal static class VolatilityWeights
{
    /// <summary>A share of the typical variance, so that a still spell does not get all the weight.</summary>
    private const double Floor = 0.1;

    public static double[] Of(double[] innovations)
    {
        double reach = Math.Max(4, innovations.Length / 25.0);
        double[] squares = Array.ConvertAll(innovations, value => value * value);
        double[] variance = Smoothed(Smoothed(squares, reach / 2), reach / 2);
        double typical = Math.Max(ArrayStatistics.MedianInplace([.. variance]), 0.01 * Vectors.Mean(squares));
        return Array.ConvertAll(variance, local => typical > 0 ? 1 / Math.Sqrt((local / typical) + Floor) : 1);
    }

    /// <summary>The values so many dates earlier, times the weights, from one date on.</summary>
    public static double[] Apply(double[] weights, double[] values, int lag, int first)
    {
        double[] column = new double[weights.Length - first];
        Vectors.Multiply(column, values.AsSpan(first - lag), weights.AsSpan(first));
        return column;
    }

    /// <summary>A mean whose weights fall by a factor of e over so many points on either side.</summary>
    private static double[] Smoothed(double[] values, double reach)
    {
        double decay = Math.Exp(-1 / reach);
        (double[] sums, double[] weights) = (new double[values.Length], new double[values.Length]);
        (double sum, double weight) = (0, 0);
        for (int t = 0; t < values.Length; t++)
        {
            (sum, weight) = ((decay * sum) + values[t], (decay * weight) + 1);
            (sums[t], weights[t]) = (sum, weight);
        }

        (sum, weight) = (0, 0);
        for (int t = values.Length - 1; t >= 0; t--)
        {
            sums[t] = (sums[t] + sum) / (weights[t] + weight);
            (sum, weight) = (decay * (sum + values[t]), decay * (weight + 1));
        }

        return sums;
    }
}
