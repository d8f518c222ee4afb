using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>z_t = sum of phi_i z_(t-i) + e_t, without a constant.</summary>
internal static class Autoregression
{
    /// <summary>The series lagged 1 to <paramref name="count"/> times, from time <paramref name="first"/> on.</summary>
    public static IEnumerable<ReadOnlyMemory<double>> Lags(ReadOnlyMemory<double> series, int count, int first) =>
        Enumerable.Range(1, count).Select(lag => series.Slice(first - lag, series.Length - first));

    public static double[] Fit(ReadOnlyMemory<double> series, int order, Work work) =>
        NestedRegression.Of(Lags(series, order, order), series[order..], work).Coefficients(order);

    /// <summary>
    /// The time until half of a shock is gone for good, interpolated between points; null if that takes over
    /// <paramref name="longest"/>.
    /// </summary>
    public static double? HalfLifeOfShock(double[] coefficients, int longest)
    {
        double[] response = new double[longest + 1];
        response[0] = 1;
        new Recursion(coefficients).Run(response);
        int last = Array.FindLastIndex(response, value => Math.Abs(value) > 0.5);
        return last == longest
            ? null
            : last + ((Math.Abs(response[last]) - 0.5) / (Math.Abs(response[last]) - Math.Abs(response[last + 1])));
    }

    /// <summary>By AIC, from 1 to <paramref name="most"/>, on a common sample.</summary>
    public static int ChooseOrder(double[] series, int most, Work work) =>
        NestedRegression
            .Of(Lags(series, most, most), series.AsMemory(most), work)
            .BestCount(1, most, series.Length - most, penalty: 2);

    /// <summary>The innovations, with the values before the start taken as zero.</summary>
    public static double[] Filter(ReadOnlySpan<double> series, ReadOnlySpan<double> coefficients)
    {
        double[] innovations = series.ToArray();
        for (int lag = 1; lag <= Math.Min(coefficients.Length, series.Length); lag++)
        {
            Vectors.AddScaled(innovations.AsSpan(lag), -coefficients[lag - 1], series);
        }

        return innovations;
    }

    /// <summary>Moves all roots inwards together until none has a modulus above the limit.</summary>
    public static double[] Stabilise(double[] coefficients, double largestRoot)
    {
        static double[] Scale(double[] values, double factor) =>
            [.. values.Select((value, i) => value * Math.Pow(factor, i + 1))];
        while (!IsStationary(Scale(coefficients, 1 / largestRoot)))
        {
            coefficients = Scale(coefficients, 0.998);
        }

        return coefficients;
    }

    /// <summary>Levinson's recursion run backwards: every partial autocorrelation must lie inside (-1, 1).</summary>
    private static bool IsStationary(double[] coefficients)
    {
        while (coefficients is [.. double[] rest, double partial])
        {
            if (Math.Abs(partial) >= 1)
            {
                return false;
            }

            coefficients =
            [
                .. rest.Select((value, i) => (value + (partial * rest[^(i + 1)])) / (1 - (partial * partial))),
            ];
        }

        return true;
    }
}
