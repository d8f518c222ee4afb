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

    private static ErrorModel Fractional(double d, int length, Cosines cosines)
    {
        double[] impulse = new MemorySetting(d).Impulse(length);

        return new(
            frequency => Math.Pow(frequency, -2 * d),
            innovations => d == 0 ? cosines.Of(innovations) : cosines.OfFiltered(innovations, impulse)
        );
    }
}
