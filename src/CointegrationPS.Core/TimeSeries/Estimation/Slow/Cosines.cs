using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries.Estimation.Slow;

/// <summary>The slow movements of a series: its mean, and its weights on the slowest cosines.</summary>
internal sealed class Cosines
{
    private readonly double[][] _waves;

    public Cosines(int length, int count, Work work)
    {
        double[] Wave(int j)
        {
            work.ThrowIfCancelled();
            double[] wave = new double[length];
            double scale = Math.Sqrt((j == 0 ? 1.0 : 2) / length);
            for (int t = 0; t < length; t++)
            {
                wave[t] = scale * Math.Cos(Math.PI * j * (t + 0.5) / length);
            }

            return wave;
        }

        _waves = [.. Enumerable.Range(0, count + 1).Select(Wave)];

        // The mean of a finite stretch varies about as much as half of the slowest cosine would.
        Frequencies = [.. _waves.Select((_, j) => Math.PI * Math.Max(0.5, j) / length)];
    }

    public IReadOnlyList<double[]> Waves => _waves;

    public double[] Frequencies { get; }

    public double[] Of(ReadOnlyMemory<double> series) =>
        Array.ConvertAll(_waves, wave => Vectors.Dot(wave, series.Span));
}
