using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.TimeSeries;

/// <summary>
/// z_t = sum of A_i z_(t-i) + e_t, without a constant. The coefficients are by equation, then lag, then series.
/// </summary>
internal sealed class VectorAutoregression(double[][] coefficients)
{
    private readonly (int Series, int Lag, double Coefficient)[][] _used = Array.ConvertAll(coefficients, row =>
        row.Select((value, i) => (Series: i % coefficients.Length, Lag: 1 + (i / coefficients.Length), value))
            .Where(entry => entry.value != 0)
            .ToArray()
    );

    private int Count => coefficients.Length;

    /// <summary>The innovations, with the values before the start taken as zero.</summary>
    public double[][] Filter(double[][] series)
    {
        double[][] innovations = Array.ConvertAll(series, values => values.ToArray());
        for (int i = 0; i < Count; i++)
        {
            foreach ((int other, int lag, double coefficient) in _used[i])
            {
                Vectors.AddScaled(innovations[i].AsSpan(lag), -coefficient, series[other]);
            }
        }

        return innovations;
    }

    /// <summary>
    /// Replaces the innovations by the series, from one date on. Before the start all values are zero.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Run(double[][] series, int first = 0)
    {
        for (int t = first; t < series[0].Length; t++)
        {
            for (int i = 0; i < series.Length; i++)
            {
                double sum = series[i][t];
                foreach ((int other, int lag, double coefficient) in _used[i])
                {
                    sum += lag <= t ? coefficient * series[other][t - lag] : 0;
                }

                series[i][t] = sum;
            }
        }
    }

    /// <summary>The largest modulus among the eigenvalues of the companion matrix.</summary>
    public double LargestRoot()
    {
        int size = coefficients[0].Length;
        double Companion(int row, int column) =>
            row < Count ? coefficients[row][column]
            : row - Count == column ? 1
            : 0;
        return size == 0
            ? 0
            : Matrix<double>.Build.Dense(size, size, Companion).Evd().EigenValues.Max(root => root.Magnitude);
    }

    /// <summary>Moves all roots inwards together until none has a modulus above the limit.</summary>
    public VectorAutoregression Stabilised(double largestRoot)
    {
        double factor = Math.Min(1, largestRoot / LargestRoot());
        double Scaled(double value, int index) => value * Math.Pow(factor, 1 + (index / Count));
        return new(Array.ConvertAll(coefficients, row => row.Select(Scaled).ToArray()));
    }
}
