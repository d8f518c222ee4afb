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
            Lanes fromInnovations = Lanes.Zero;
            for (int i = order; i < responses.Length; i++)
            {
                fromInnovations = Simd.Fma(Simd.All(sources[i]), responses[i], fromInnovations);
            }

            // Four sums, so that a long past is not one chain of dependent steps.
            Lanes first = Lanes.Zero;
            Lanes second = Lanes.Zero;
            Lanes third = Lanes.Zero;
            Lanes fourth = Lanes.Zero;
            int past = 0;
            for (; past + 4 <= order; past += 4)
            {
                first = Simd.Fma(Simd.All(sources[past]), responses[past], first);
                second = Simd.Fma(Simd.All(sources[past + 1]), responses[past + 1], second);
                third = Simd.Fma(Simd.All(sources[past + 2]), responses[past + 2], third);
                fourth = Simd.Fma(Simd.All(sources[past + 3]), responses[past + 3], fourth);
            }

            for (; past < order; past++)
            {
                fourth = Simd.Fma(Simd.All(sources[past]), responses[past], fourth);
            }

            Simd.Store(fromInnovations + first + second + (third + fourth), series, t);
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
