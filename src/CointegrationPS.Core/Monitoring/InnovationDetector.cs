using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Monitoring;

/// <summary>
/// Version 1: the largest moving sum of prewhitened residuals over windows of 4, 8, 16 and so on, each over a standard
/// error that includes the error of the calibrated coefficients.
/// </summary>
internal sealed class InnovationDetector(ModelFit fit, LinearTerm[] terms, int order, int length)
    : Detector(fit, terms, length)
{
    private const int ShortestWindow = 4;

    /// <summary>
    /// In standard deviations. No single point can raise an alarm, and heavy tails do not decide the threshold.
    /// </summary>
    private const double Clip = 2.5;

    private const double VarianceMemory = 0.9;

    private readonly LeastSquares _filtered = new(fit.Sample.Length - order, fit.ParameterCount + 1);

    protected override double[] PathOf(double[] x, ReadOnlySpan<double> errors, double[] residuals)
    {
        double[] filter = Autoregression.Fit(residuals.AsMemory(0, History), order, Work.SingleThreaded);

        // Without the steps of x in the regression, an endogenous x would bias the calibrated slope.
        double[][] columns = [.. Design.Select(column => Autoregression.Filter(column, filter)), Steps(x)];
        double[] innovations = Autoregression.Filter(errors, filter);
        for (int j = 0; j < columns.Length; j++)
        {
            columns[j].AsSpan(order..History).CopyTo(_filtered.Column(j));
        }

        _filtered.Factor();
        _filtered.Solve(innovations.AsSpan(order..History));
        for (int j = 0; j < columns.Length; j++)
        {
            Vectors.AddScaled(innovations.AsSpan(History), -_filtered.Coefficients[j], columns[j].AsSpan(History));
        }

        double spread = Math.Sqrt(
            Vectors.SumOfSquares(innovations.AsSpan(order..History)) / (History - (2 * order) - columns.Length)
        );
        return MovingSums(
            Vectors.RunningSums(Standardised(innovations.AsSpan(History), spread)),
            Array.ConvertAll(_filtered.InverseGramFactor(), direction => Exposure(columns, direction))
        );
    }

    /// <summary>
    /// In a volatile spell they are scaled down. Volatility is read from their differences, which a shift in the mean
    /// leaves alone.
    /// </summary>
    private static double[] Standardised(ReadOnlySpan<double> innovations, double spread)
    {
        double[] standardised = new double[innovations.Length];
        (double variance, double previous) = (1, 0);
        for (int t = 0; t < innovations.Length; t++)
        {
            double value = innovations[t] / spread;
            double scale = Math.Sqrt(Math.Max(1, variance));
            standardised[t] = Math.Clamp(value / scale, -Clip, Clip);
            double change = Math.Min(Math.Abs(value - previous) / Math.Sqrt(2), Clip * scale);
            (variance, previous) = (double.Lerp(change * change, variance, VarianceMemory), value);
        }

        return standardised;
    }

    [MethodImpl(Simd.Kernel)]
    private static double[] MovingSums(double[] sums, double[][] exposures)
    {
        double[] path = new double[sums.Length - 1];
        for (int end = 1; end < sums.Length; end++)
        {
            double largest = 0;
            for (int window = ShortestWindow; window < 2 * Math.Max(end, ShortestWindow); window *= 2)
            {
                int start = Math.Max(0, end - window);
                double variance = end - start;
                foreach (double[] exposure in exposures)
                {
                    variance += (exposure[end] - exposure[start]) * (exposure[end] - exposure[start]);
                }

                largest = Math.Max(largest, (sums[end] - sums[start]) * (sums[end] - sums[start]) / variance);
            }

            path[end - 1] = Math.Sqrt(largest);
        }

        return path;
    }

    /// <summary>Running sums of how far one independent error of the coefficients moves the new innovations.</summary>
    private double[] Exposure(double[][] columns, double[] direction)
    {
        double[] moved = new double[columns[0].Length - History];
        for (int j = 0; j < columns.Length; j++)
        {
            Vectors.AddScaled(moved, direction[j], columns[j].AsSpan(History));
        }

        return Vectors.RunningSums(moved);
    }
}
