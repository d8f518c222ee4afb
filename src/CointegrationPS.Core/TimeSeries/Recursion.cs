using System.Runtime.CompilerServices;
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
        _responses = new Lanes[coefficients.Length + Simd.Width];
        for (int source = 0; source < _responses.Length; source++)
        {
            double[] impulse = new double[_responses.Length];
            impulse[source] = 1;
            OneByOne(impulse, coefficients.Length);
            _responses[source] = Simd.Load(impulse, coefficients.Length);
        }
    }

    /// <summary>Replaces the innovations by the series.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

            Lanes fromPast = Lanes.Zero;
            for (int i = 0; i < order; i++)
            {
                fromPast = Simd.Fma(Simd.All(sources[i]), responses[i], fromPast);
            }

            Simd.Store(fromInnovations + fromPast, series, t);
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
