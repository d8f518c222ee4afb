using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// Runs z_t = sum of phi_i z_(t-i) + e_t from rest, the inverse of <see cref="Autoregression.Filter"/>.
/// Eight new values are a fixed combination of their eight innovations and the p values before them, so they are found
/// together.
/// </summary>
internal sealed class Recursion
{
    private readonly double[] _coefficients;

    // The response of eight values to each of the p values before them, oldest first, and then to each of their
    // innovations.
    private readonly Lanes[] _responses;

    public Recursion(params double[] coefficients)
    {
        _coefficients = coefficients;
        int sources = coefficients.Length + Simd.Width;
        _responses = new Lanes[sources];
        for (int source = 0; source < sources; source++)
        {
            double[] impulse = new double[sources];
            impulse[source] = 1;
            OneByOne(impulse, coefficients.Length);
            impulse.AsSpan(coefficients.Length).CopyTo(MemoryMarshal.Cast<Lanes, double>(_responses.AsSpan(source)));
        }
    }

    /// <summary>Replaces the innovations by the series.</summary>
    [MethodImpl(Simd.Kernel)]
    public void Run(Span<double> series)
    {
        int order = _coefficients.Length;
        ReadOnlySpan<Lanes> responses = _responses;
        int t = Math.Min(order, series.Length);
        OneByOne(series[..t], 0);
        for (; t + Simd.Width <= series.Length; t += Simd.Width)
        {
            ReadOnlySpan<double> sources = series.Slice(t - order, responses.Length);

            // The past comes last, since it waits for the step before.
            Lanes sum = Lanes.Zero;
            for (int i = order; i < responses.Length; i++)
            {
                sum = Simd.Fma(Simd.All(sources[i]), responses[i], sum);
            }

            for (int past = 0; past < order; past++)
            {
                sum = Simd.Fma(Simd.All(sources[past]), responses[past], sum);
            }

            Simd.Store(sum, series, t);
        }

        OneByOne(series, t);
    }

    private void OneByOne(Span<double> series, int first)
    {
        for (int t = first; t < series.Length; t++)
        {
            for (int lag = Math.Min(t, _coefficients.Length); lag > 0; lag--)
            {
                series[t] += _coefficients[lag - 1] * series[t - lag];
            }
        }
    }
}
