using System.Numerics;
using CointegrationPS.Foundation;
using MathNet.Numerics.IntegralTransforms;

namespace CointegrationPS.Numerics;

/// <summary>output_t = sum of impulse_k input_(t-k), started from rest. Safe to share between threads.</summary>
internal sealed class CausalFilter
{
    private const int LongestDirectImpulse = 2048;

    /// <summary>
    /// A transform cannot be stopped, so a long series is convolved in pieces of at most this length.
    /// </summary>
    private const int LongestPiece = 1 << 17;

    private readonly double[] _reversed = [];
    private readonly Complex[][] _spectra = [];
    private readonly int _piece;

    public CausalFilter(double[] impulse, int length, Work work)
    {
        _piece = (int)Math.Min(LongestPiece, BitOperations.RoundUpToPowerOf2((uint)length));
        if (impulse.Length > LongestDirectImpulse)
        {
            _spectra = Spectra(impulse, work);
        }
        else
        {
            _reversed = [.. Enumerable.Reverse(impulse)];
        }
    }

    public double[] Apply(double[] input, Work work) =>
        _spectra.Length == 0 ? Directly(input, work) : ByPieces(input, work);

    /// <summary>The discrete Fourier transform of the values, padded with zeros to the given size.</summary>
    public static Complex[] Transform(double[] values, int size)
    {
        Complex[] spectrum = new Complex[size];
        for (int i = 0; i < values.Length; i++)
        {
            spectrum[i] = values[i];
        }

        Fourier.Forward(spectrum, FourierOptions.AsymmetricScaling);
        return spectrum;
    }

    private double[] Directly(double[] input, Work work)
    {
        double[] output = new double[input.Length];
        for (int t = 0; t < output.Length; t++)
        {
            work.ThrowIfCancelled();
            int terms = Math.Min(t + 1, _reversed.Length);
            output[t] = Vectors.Dot(input.AsSpan(t + 1 - terms, terms), _reversed.AsSpan(_reversed.Length - terms));
        }

        return output;
    }

    /// <summary>
    /// Piece i of the input and piece j of the impulse fall on pieces i + j and i + j + 1 of the output.
    /// </summary>
    private double[] ByPieces(double[] input, Work work)
    {
        Complex[][] inputs = Spectra(input, work);
        double[] output = new double[input.Length];
        Complex[] sum = new Complex[2 * _piece];
        for (int piece = 0; piece < inputs.Length; piece++)
        {
            work.Report("Filtering", piece / (double)inputs.Length);
            Array.Clear(sum);
            for (int j = 0; j <= Math.Min(piece, _spectra.Length - 1); j++)
            {
                (Complex[] left, Complex[] right) = (inputs[piece - j], _spectra[j]);
                for (int k = 0; k < sum.Length; k++)
                {
                    sum[k] += left[k] * right[k];
                }
            }

            Fourier.Inverse(sum, FourierOptions.AsymmetricScaling);
            Span<double> rest = output.AsSpan(piece * _piece);
            for (int t = 0; t < Math.Min(sum.Length, rest.Length); t++)
            {
                rest[t] += sum[t].Real;
            }
        }

        return output;
    }

    private Complex[][] Spectra(double[] values, Work work) =>
        [
            .. values
                .Chunk(_piece)
                .Select(piece =>
                {
                    work.ThrowIfCancelled();
                    return Transform(piece, 2 * _piece);
                }),
        ];
}
