using System.Numerics;
using CointegrationPS.Foundation;

namespace CointegrationPS.Numerics;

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
            double scale = Scale(j, length);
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

    /// <summary>
    /// The same of sum_k impulse_k series_(t-k), without making that series. Counted from the end, an innovation u
    /// points back has the weight (-1)^j Re sum_(k &lt;= u) impulse_k exp(i w (u - k + 1/2)) on the wave of frequency
    /// w, and each such sum is the one before it turned by w. The relative error is about the length times 1e-16.
    /// </summary>
    public double[] OfFiltered(double[] series, double[] impulse)
    {
        double Weight(int j)
        {
            double frequency = Math.PI * j / series.Length;
            Complex turn = Complex.FromPolarCoordinates(1, frequency);
            Complex halfTurn = Complex.FromPolarCoordinates(1, frequency / 2);
            Complex response = Complex.Zero;
            double sum = 0;
            for (int back = 0; back < series.Length; back++)
            {
                response = (response * turn) + (impulse[back] * halfTurn);
                sum += series[^(back + 1)] * response.Real;
            }

            return (j % 2 == 0 ? 1 : -1) * Scale(j, series.Length) * sum;
        }

        return [.. Enumerable.Range(0, _waves.Length).Select(Weight)];
    }

    private static double Scale(int j, int length) => Math.Sqrt((j == 0 ? 1.0 : 2) / length);
}
