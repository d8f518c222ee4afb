using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Estimation.LowFrequencies;

/// <summary>
/// The low-frequency estimate of a spline: a penalised one, averaged over degrees of roughness
/// as it is over the kinds of error. docs/shape.md states it.
/// </summary>
internal static class SplineRegression
{
    /// <summary>The mixture has hundreds of parts. One t distribution with this freedom has about its tails.</summary>
    private const int Freedom = 12;
    private const int MostCosines = 40;
    private const int FewestCosines = 16;

    /// <summary>From a line, to bends a thousand times the errors.</summary>
    private static readonly double[] Roughness = [1e-3, 0.1, 0.3, 1, 3, 10, 30, 100, 1000];

    public static Estimate Of(ModelFit stiff, Work work)
    {
        SplineCurve start = ((SplineCurve)stiff.Curve).On(SplineCurve.KnotsFor(stiff.Sample.X, SplineModel.ManyKnots));
        ModelFit fit = stiff.With(stiff.Fitted with { Curve = start });
        LowFrequencyRegression slow = new(
            fit,
            work,
            new(Bends(start.Knots, fit.ParameterCount), Roughness, CosinesFor(fit))
        );
        CoefficientDistribution mixture = slow.Run().Moved(fit.Fitted.Coordinates);

        // The curve goes through the middle of the points, and its level is less certain by that move.
        double[] centre = mixture.Mean();
        double[] move = new double[centre.Length];
        centre[0] += move[0] = Vectors.Mean(fit.WithCoordinates(centre).ResidualsOf(fit.Sample));
        double[][] factor = Estimate.Packed([.. mixture.CovarianceFactor(), move]);
        return new(fit.WithCoordinates(centre), new([new(1, centre, factor, Freedom)]))
        {
            Cosines = slow.Cosines.Waves.Count - 1,
        };
    }

    /// <summary>
    /// Bends show only in the faster cosines. But where x carries the error, the residuals undo its steps, and those
    /// cosines flatten the curve. They go as that correlation falls from -0.3 to -0.7.
    /// </summary>
    private static int CosinesFor(ModelFit fit)
    {
        double correlation = Correlation.Pearson(
            Vectors.Differences(fit.Residuals),
            Vectors.Differences(Array.ConvertAll(fit.Sample.X, fit.Curve.ValueAt))
        );
        double share = correlation < -0.3 ? Math.Min(1, (-0.3 - correlation) / 0.4) : 0;
        return Math.Min((int)double.Lerp(MostCosines, FewestCosines, share), 2 * fit.Sample.Length / 5);
    }

    /// <summary>
    /// The change of slope at each inner knot. Changes of 1 take the curve about 1 from its nearest line.
    /// </summary>
    private static double[][] Bends(double[] knots, int parameters)
    {
        double[] places = Vectors.Standardised(knots);
        int[] inner = [.. Enumerable.Range(1, knots.Length - 2)];
        LeastSquares line = LeastSquares.Of([Array.ConvertAll(places, _ => 1.0), places], places.Length);
        double[] Kink(int knot) => line.Residuals(Array.ConvertAll(places, place => Math.Max(0, place - places[knot])));
        double size = Math.Sqrt(inner.Sum(knot => Vectors.SumOfSquares(Kink(knot))) / places.Length);
        double[] Bend(int knot)
        {
            (double left, double right) = (
                size / (places[knot] - places[knot - 1]),
                size / (places[knot + 1] - places[knot])
            );
            double[] weights = new double[parameters];
            (weights[knot - 1], weights[knot], weights[knot + 1]) = (left, -left - right, right);

            // The first coordinate lifts the whole curve.
            weights[0] = 0;
            return weights;
        }

        return Array.ConvertAll(inner, Bend);
    }
}
