using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace CointegrationPS.Numerics;

/// <summary>output_t = sum of impulse_k input_(t-k), started from rest. Safe to share between threads.</summary>
internal sealed class CausalFilter
{
    private const int LongestDirectImpulse = 2048;
    private readonly double[] _reversed;
    private readonly Complex[]? _spectrum;

    public CausalFilter(double[] impulse, int length)
    {
        _reversed = [.. Enumerable.Reverse(impulse)];
        if (impulse.Length > LongestDirectImpulse)
        {
            _spectrum = Transform(impulse, (int)BitOperations.RoundUpToPowerOf2((uint)(length + impulse.Length)));
        }
    }

    public double[] Apply(double[] input)
    {
        double[] output = new double[input.Length];
        if (_spectrum is null)
        {
            for (int t = 0; t < output.Length; t++)
            {
                int terms = Math.Min(t + 1, _reversed.Length);
                output[t] = Vectors.Dot(input.AsSpan(t + 1 - terms, terms), _reversed.AsSpan(_reversed.Length - terms));
            }

            return output;
        }

        Complex[] product = Transform(input, _spectrum.Length);
        for (int i = 0; i < product.Length; i++)
        {
            product[i] *= _spectrum[i];
        }

        Fourier.Inverse(product, FourierOptions.AsymmetricScaling);
        for (int t = 0; t < output.Length; t++)
        {
            output[t] = product[t].Real;
        }

        return output;
    }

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
}
