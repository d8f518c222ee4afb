using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Studies;

/// <summary>Series for the studies. Each takes all its randomness from the stream that it is given.</summary>
internal static class Designs
{
    private const int RunIn = 100;

    public static double[] Noise(RandomStream random, int length) =>
        [.. Enumerable.Range(0, length).Select(_ => random.NextNormals().First)];

    public static double[] Filtered(double[] innovations, double root)
    {
        double[] series = [.. innovations];
        new Recursion(root).Run(series);
        return series;
    }

    public static double[] Walk(RandomStream random, int length, double drift = 0) =>
        Filtered([.. Noise(random, length).Select(step => step + drift)], 1);

    public static double[] Standardised(double[] values)
    {
        double[] centred = Vectors.Centred(values);
        double spread = Math.Sqrt(Vectors.SumOfSquares(centred) / values.Length);
        return Array.ConvertAll(centred, value => value / spread);
    }

    /// <summary>
    /// The steps of x are AR(0.3) plus a drift, and u is AR(1) with innovations correlated with theirs. Correlation and
    /// scale may depend on the date and on the standardised x.
    /// </summary>
    public static (double[] X, double[] U) Pair(
        RandomStream random,
        int length,
        double drift,
        double root,
        Func<int, double> correlation,
        Func<double, double>? scale = null
    )
    {
        (double[] xi, double[] other) = (Noise(random, length + RunIn), Noise(random, length + RunIn));
        double[] x = Filtered([.. Filtered(xi, 0.3)[RunIn..].Select(step => step + drift)], 1);
        double[] standardised = Standardised(x);
        double Innovation(int t)
        {
            int date = Math.Max(0, t - RunIn);
            double r = correlation(date);
            return (scale?.Invoke(standardised[date]) ?? 1) * ((r * xi[t]) + (Math.Sqrt(1 - (r * r)) * other[t]));
        }

        return (x, Filtered([.. Enumerable.Range(0, xi.Length).Select(Innovation)], root)[RunIn..]);
    }

    /// <summary>Each step closes a share of the gap between y and x, through y or through x.</summary>
    public static Sample ErrorCorrecting(RandomStream random, int length, double ofY, double ofX, double correlation)
    {
        (double[] x, double[] y) = (new double[length + RunIn], new double[length + RunIn]);
        for (int t = 1; t < x.Length; t++)
        {
            (double shock, double other) = random.NextNormals();
            double gap = y[t - 1] - x[t - 1];
            double shockOfY = (correlation * shock) + (Math.Sqrt(1 - (correlation * correlation)) * other);
            (x[t], y[t]) = (x[t - 1] + (ofX * gap) + shock, y[t - 1] - (ofY * gap) + shockOfY);
        }

        return new Sample(x[RunIn..], y[RunIn..]);
    }

    /// <summary>y = x + u + a shape in the standardised x.</summary>
    public static Sample Line((double[] X, double[] U) pair, Func<double, double>? shape = null)
    {
        double[] standardised = Standardised(pair.X);
        return new Sample(pair.X, [.. pair.X.Select((x, t) => x + pair.U[t] + (shape?.Invoke(standardised[t]) ?? 0))]);
    }

    /// <summary>
    /// A price with returns of the given volatility, and a second whose deviations from it scale with its level.
    /// </summary>
    public static Sample Prices(RandomStream random, int length, double volatility, double root)
    {
        (double[] xi, double[] other) = (Noise(random, length), Noise(random, length));
        double[] x = [.. Filtered(xi, 1).Select(sum => 50 * Math.Exp(volatility * sum))];
        double[] u = Filtered(
            [.. x.Select((level, t) => volatility * level * ((0.5 * xi[t]) + (Math.Sqrt(0.75) * other[t])) / 2)],
            root
        );
        return Line((x, u));
    }

    public static ModelFit Fit(Sample sample, int degree = 1) =>
        ModelFit.ForTesting(sample, new RegressionModel(new PolynomialModel(degree)), Work.SingleThreaded);
}
