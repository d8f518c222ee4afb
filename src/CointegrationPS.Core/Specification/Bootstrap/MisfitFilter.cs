using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Specification.Bootstrap;

/// <summary>
/// Takes plain misfit out of the residuals before their dynamics are learnt; otherwise it would be copied into every draw and the power would go.
/// A linear spline in x is removed only if BIC prefers it to none with AR(1) errors allowed, since a spline also absorbs errors that are merely persistent.
/// </summary>
internal static class MisfitFilter
{
    private static readonly int[] KnotCounts = [0, 1, 3, 7, 15, 31];
    private static readonly double[] Persistences = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.99];

    public static (double[] Errors, int Knots) Apply(double[] x, double[] residuals)
    {
        double[] sorted = SortedPoints.Of(x).Values.ToArray();
        Spline best = KnotCounts
            .Where(knots => knots <= x.Length / 8)
            .Select(knots => new Spline(x, residuals, sorted, knots))
            .MinBy(spline => spline.Bic())!;
        return (best.Residuals(), best.Knots);
    }

    /// <summary>In the basis of hat functions each point touches two columns, so all inner products take one pass.</summary>
    private sealed class Spline
    {
        private readonly double[] _response;
        private readonly int[] _segment;
        private readonly double[] _share;
        private readonly int _columns;

        // Sums of z_t z_t' and of z_t z_(t-1)' over all t, and the outer products of the first and last z, with z = (hats, response).
        private readonly double[,] _same;
        private readonly double[,] _lagged;
        private readonly double[,] _first;
        private readonly double[,] _last;

        public Spline(double[] x, double[] response, double[] sorted, int knots)
        {
            double[] edges =
            [
                .. Enumerable
                    .Range(0, knots + 2)
                    .Select(k => SortedArrayStatistics.QuantileCustom(sorted, k / (knots + 1.0), QuantileDefinition.R7))
                    .Distinct(),
            ];
            (_response, _columns, _segment, _share) = (response, edges.Length, new int[x.Length], new double[x.Length]);
            (_same, _lagged, _first, _last) = (Square(), Square(), Square(), Square());
            for (int t = 0, segment = 0; t < x.Length; t++)
            {
                while (segment > 0 && x[t] < edges[segment])
                {
                    segment--;
                }

                while (segment < edges.Length - 2 && x[t] > edges[segment + 1])
                {
                    segment++;
                }

                (_segment[t], _share[t]) = (segment, (x[t] - edges[segment]) / (edges[segment + 1] - edges[segment]));
                AddOuterProduct(_same, t, t);
                if (t > 0)
                {
                    AddOuterProduct(_lagged, t, t - 1);
                }
            }

            AddOuterProduct(_first, 0, 0);
            AddOuterProduct(_last, x.Length - 1, x.Length - 1);
        }

        public int Knots => _columns - 2;

        /// <summary>Having any knots at all costs one extra parameter.</summary>
        public double Bic()
        {
            int n = _response.Length;
            double least = Persistences.Min(rho =>
                new NestedRegression(_columns, (i, j) =>
                    _same[i, j] - _first[i, j] - (rho * (_lagged[i, j] + _lagged[j, i])) + (rho * rho * (_same[i, j] - _last[i, j]))
                ).ResidualSumOfSquares(_columns)
            );
            return ((n - 1) * Math.Log(least)) + ((Knots + Math.Min(Knots, 1)) * Math.Log(n));
        }

        public double[] Residuals()
        {
            double[] heights = new NestedRegression(_columns, (i, j) => _same[i, j]).Coefficients(_columns);
            return [.. _response.Select((value, t) => value - double.Lerp(heights[_segment[t]], heights[_segment[t] + 1], _share[t]))];
        }

        private double[,] Square() => new double[_columns + 1, _columns + 1];

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void AddOuterProduct(double[,] sums, int s, int t)
        {
            foreach (
                (int row, double left) in (ReadOnlySpan<(int, double)>)
                    [(_segment[s], 1 - _share[s]), (_segment[s] + 1, _share[s]), (_columns, _response[s])]
            )
            {
                sums[row, _segment[t]] += left * (1 - _share[t]);
                sums[row, _segment[t] + 1] += left * _share[t];
                sums[row, _columns] += left * _response[t];
            }
        }
    }
}
