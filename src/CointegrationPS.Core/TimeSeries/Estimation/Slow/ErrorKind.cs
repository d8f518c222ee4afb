using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries.Estimation.Slow;

/// <summary>One way in which errors may persist: its spectrum, and the filter that makes it from white noise.</summary>
internal sealed record ErrorKind(Func<double, double> Spectrum, Func<double[], double[]> Filter)
{
    /// <summary>How often the errors forget their past within the sample.</summary>
    private static readonly double[] Returns = [4, 8, 14, 25, 50, 100, 400];

    private static readonly double[] Memories = [0, 0.2, 0.4, 0.6, 0.8];

    /// <summary>From white noise to nearly a random walk, and with long memory.</summary>
    public static ErrorKind[] All(int length, Work work) =>
        [
            .. Returns.Select(count => Autoregressive(Math.Exp(-count / length))),
            .. Memories.Select(d => Fractional(d, length, work)),
        ];

    private static ErrorKind Autoregressive(double root)
    {
        double[] Filter(double[] innovations)
        {
            double[] series = [.. innovations];
            new Recursion(root).Run(series);
            return series;
        }

        return new(
            frequency => 1 / (Math.Pow(1 - root, 2) + (4 * root * Math.Pow(Math.Sin(frequency / 2), 2))),
            Filter
        );
    }

    private static ErrorKind Fractional(double d, int length, Work work)
    {
        double[] impulse = new double[d == 0 ? 1 : length];
        impulse[0] = 1;
        for (int lag = 1; lag < impulse.Length; lag++)
        {
            impulse[lag] = impulse[lag - 1] * (lag - 1 + d) / lag;
        }

        CausalFilter filter = new(impulse, length, work);
        return new(frequency => Math.Pow(frequency, -2 * d), innovations => filter.Apply(innovations, work.Silent));
    }
}
