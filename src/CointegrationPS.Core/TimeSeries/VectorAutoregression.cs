using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries.Systems;
using MathNet.Numerics.LinearAlgebra;

namespace CointegrationPS.TimeSeries;

/// <summary>z_t = sum of A_i z_(t-i) + e_t, without a constant.</summary>
internal sealed class VectorAutoregression(VectorAutoregression.Equation[] equations)
{
    /// <summary>Each equation gives its volatile dates less weight.</summary>
    public static VectorAutoregression Fit(double[][] series, LagOrders lags, Work work)
    {
        Equation Of(double[] response, int own)
        {
            double[] weights = VolatilityWeights.Of(response);
            double[] Weighted(double[] values, int lag) => VolatilityWeights.Apply(weights, values, lag, lags.Longest);
            Source[] sources =
            [
                .. Source
                    .PastSteps(series.Length, lags.Longest)
                    .Where(source => source.Series == own || source.Lag <= lags.Joint),
            ];
            double[] estimates = NestedRegression
                .Of(
                    [.. sources.Select(source => Weighted(series[source.Series], source.Lag))],
                    Weighted(response, 0),
                    work
                )
                .Coefficients(sources.Length);
            return new(own, [.. sources.Zip(estimates, (source, estimate) => (source.Series, source.Lag, estimate))]);
        }

        return new([.. series.Select(Of)]);
    }

    /// <summary>The innovations, with the values before the start taken as zero.</summary>
    public double[][] Filter(double[][] series)
    {
        double[][] innovations = Array.ConvertAll(series, values => values.ToArray());
        foreach (Equation equation in equations)
        {
            foreach ((int other, int lag, double coefficient) in equation.Terms)
            {
                Vectors.AddScaled(innovations[equation.Series].AsSpan(lag), -coefficient, series[other]);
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
            foreach (Equation equation in equations)
            {
                double sum = series[equation.Series][t];
                foreach ((int other, int lag, double coefficient) in equation.Terms)
                {
                    sum += lag <= t ? coefficient * series[other][t - lag] : 0;
                }

                series[equation.Series][t] = sum;
            }
        }
    }

    /// <summary>Moves all roots inwards together until none has a modulus above the limit.</summary>
    public VectorAutoregression Stabilised(double largestRoot)
    {
        double factor = Math.Min(1, largestRoot / LargestRoot());
        Equation Scaled(Equation equation) =>
            new(
                equation.Series,
                Array.ConvertAll(equation.Terms, term =>
                    term with
                    {
                        Coefficient = term.Coefficient * Math.Pow(factor, term.Lag),
                    }
                )
            );
        return new(Array.ConvertAll(equations, Scaled));
    }

    /// <summary>The largest modulus among the eigenvalues of the companion matrix.</summary>
    private double LargestRoot()
    {
        int count = equations.Length;
        int size = count * equations.Max(equation => equation.Terms.Max(term => term.Lag));
        Matrix<double> companion = Matrix<double>.Build.Dense(size, size, (row, column) =>
            row - count == column ? 1 : 0
        );
        foreach (Equation equation in equations)
        {
            Array.ForEach(equation.Terms, term =>
                companion[equation.Series, ((term.Lag - 1) * count) + term.Series] = term.Coefficient
            );
        }

        return companion.Evd().EigenValues.Max(root => root.Magnitude);
    }

    internal readonly record struct Equation(int Series, (int Series, int Lag, double Coefficient)[] Terms);
}
