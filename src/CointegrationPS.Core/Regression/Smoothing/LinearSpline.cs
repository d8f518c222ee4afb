using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Regression.Smoothing;

/// <summary>
/// Least squares on a broken line with knots at quantiles of x. In the basis of hat functions a point touches two
/// columns.
/// </summary>
internal sealed class LinearSpline
{
    private readonly int[] _segment;
    private readonly double[] _share;
    private readonly int _hats;

    [MethodImpl(Simd.Kernel)]
    public LinearSpline(double[] x, double[] sortedX, int knots)
    {
        double[] edges =
        [
            .. Enumerable
                .Range(0, knots + 2)
                .Select(k => SortedArrayStatistics.QuantileCustom(sortedX, k / (knots + 1.0), QuantileDefinition.R7))
                .Distinct(),
        ];
        (_hats, _segment, _share) = (edges.Length, new int[x.Length], new double[x.Length]);

        // x wanders, so the last point's segment is the best place to start looking.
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
        }
    }

    /// <summary>Fewer than were asked for where ties in x make quantiles coincide.</summary>
    public int Knots => _hats - 2;

    [MethodImpl(Simd.Kernel)]
    public double[] Residuals(double[] response)
    {
        // The lower triangle of the inner products, with the response last.
        double[,] products = new double[_hats + 1, _hats + 1];
        products[_hats, _hats] = Vectors.SumOfSquares(response);
        for (int t = 0; t < response.Length; t++)
        {
            (int hat, double left, double right) = (_segment[t], 1 - _share[t], _share[t]);
            products[hat, hat] += left * left;
            products[hat + 1, hat] += left * right;
            products[hat + 1, hat + 1] += right * right;
            products[_hats, hat] += left * response[t];
            products[_hats, hat + 1] += right * response[t];
        }

        double[] heights = new NestedRegression(_hats, (i, j) => products[i, j]).Coefficients(_hats);
        return
        [
            .. response.Select(
                (value, t) => value - double.Lerp(heights[_segment[t]], heights[_segment[t] + 1], _share[t])
            ),
        ];
    }
}
