using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>
/// One way in which errors may persist: its spectrum, and the slow movements of the errors that given innovations make.
/// </summary>
internal sealed record ErrorModel(Func<double, double> Spectrum, Func<double[], double[]> SlowResponse)
{
    /// <summary>How often the errors forget their past within the sample.</summary>
    private static readonly double[] Returns = [4, 8, 14, 25, 50, 100, 400];

    private static readonly double[] Memories = [0, 0.2, 0.4, 0.6, 0.8];

    /// <summary>From white noise to nearly a random walk, and with long memory.</summary>
    public static IEnumerable<ErrorModel> All(int length, Cosines cosines) =>
        Returns
            .Select(count => Autoregressive(Math.Exp(-count / length), cosines))
            .Concat(Memories.Select(d => Fractional(d, length, cosines)));

    private static ErrorModel Autoregressive(double root, Cosines cosines)
    {
        double[] SlowResponse(double[] innovations)
        {
            double[] series = [.. innovations];
            new Recursion(root).Run(series);
            return cosines.Of(series);
        }

        return new(
            frequency => 1 / (Math.Pow(1 - root, 2) + (4 * root * Math.Pow(Math.Sin(frequency / 2), 2))),
            SlowResponse
        );
    }

    /// <summary>The response of an error with long memory to one innovation.</summary>
    public static double[] FractionalImpulse(double d, int length)
    {
        double[] impulse = new double[length];
        impulse[0] = 1;
        for (int lag = 1; lag < length; lag++)
        {
            impulse[lag] = impulse[lag - 1] * (lag - 1 + d) / lag;
        }

        return impulse;
    }

    private static ErrorModel Fractional(double d, int length, Cosines cosines)
    {
        double[] impulse = FractionalImpulse(d, length);

        return new(
            frequency => Math.Pow(frequency, -2 * d),
            innovations => d == 0 ? cosines.Of(innovations) : cosines.OfFiltered(innovations, impulse)
        );
    }
}
