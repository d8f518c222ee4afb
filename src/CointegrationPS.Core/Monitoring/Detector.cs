using System.Runtime.CompilerServices;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Monitoring;

/// <summary>
/// At each new point, the largest moving sum of prewhitened residuals over windows of 4, 8, 16 and so on, each over a
/// standard error that includes the error of the calibrated coefficients. A value depends on no later point. For one
/// thread.
/// </summary>
internal sealed class Detector
{
    private const int ShortestWindow = 4;

    /// <summary>
    /// In standard deviations. No single point can raise an alarm, and heavy tails do not decide the threshold.
    /// </summary>
    private const double Clip = 2.5;

    private const double VarianceMemory = 0.9;

    private readonly ModelFit _fit;
    private readonly LinearTerm[] _terms;
    private readonly int _order;
    private readonly int _history;
    private readonly double[][] _design;
    private readonly LeastSquares _inLevels;
    private readonly LeastSquares _filtered;

    /// <summary>
    /// The terms cover the history and the points after it, which together make <paramref name="length"/>.
    /// </summary>
    public Detector(ModelFit fit, LinearTerm[] terms, int order, int length)
    {
        (_fit, _terms, _order, _history) = (fit, terms, order, fit.Sample.Length);
        _design = [.. Enumerable.Range(0, fit.ParameterCount).Select(_ => new double[length])];
        (_inLevels, _filtered) = (
            new LeastSquares(_history, _design.Length),
            new LeastSquares(_history - order, _design.Length + 1)
        );
    }

    public static Algorithm Algorithm { get; } = new("MovingSums", 1);

    /// <summary>
    /// The detector at each point after the history. <paramref name="errors"/> are y less the calibrated model,
    /// throughout.
    /// </summary>
    public double[] Path(Regressors regressors, ReadOnlySpan<double> errors)
    {
        _fit.Curve.FillGradient(column => _design[column], regressors.X);
        for (int j = 0; j < _terms.Length; j++)
        {
            _terms[j].Fill(_design[_fit.CurveParameterCount + j], regressors);
        }

        double[] filter = FitFilter(errors);
        double[][] columns = [.. _design.Select(column => Autoregression.Filter(column, filter)), Steps(regressors.X)];
        double[] innovations = Autoregression.Filter(errors, filter);
        for (int j = 0; j < columns.Length; j++)
        {
            columns[j].AsSpan(_order.._history).CopyTo(_filtered.Column(j));
        }

        _filtered.Factor();
        _filtered.Solve(innovations.AsSpan(_order.._history));
        for (int j = 0; j < columns.Length; j++)
        {
            Vectors.AddScaled(innovations.AsSpan(_history), -_filtered.Coefficients[j], columns[j].AsSpan(_history));
        }

        double spread = Math.Sqrt(
            Vectors.SumOfSquares(innovations.AsSpan(_order.._history)) / (_history - (2 * _order) - columns.Length)
        );
        return MovingSums(
            RunningSums(Standardised(innovations.AsSpan(_history), spread)),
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

    /// <summary>The sum before each point, and last the sum of all.</summary>
    private static double[] RunningSums(double[] values)
    {
        double[] sums = new double[values.Length + 1];
        Vectors.Accumulate(values, sums);
        return sums;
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

    private double[] FitFilter(ReadOnlySpan<double> errors)
    {
        for (int j = 0; j < _design.Length; j++)
        {
            _design[j].AsSpan(0, _history).CopyTo(_inLevels.Column(j));
        }

        double[] residuals = errors[.._history].ToArray();
        _inLevels.Factor();
        _inLevels.Solve(residuals);
        return Autoregression.Fit(residuals, _order, Work.SingleThreaded);
    }

    /// <summary>Running sums of how far one independent error of the coefficients moves the new innovations.</summary>
    private double[] Exposure(double[][] columns, double[] direction)
    {
        double[] moved = new double[columns[0].Length - _history];
        for (int j = 0; j < columns.Length; j++)
        {
            Vectors.AddScaled(moved, direction[j], columns[j].AsSpan(_history));
        }

        return RunningSums(moved);
    }

    /// <summary>Without them in the regression, an endogenous x would bias the calibrated slope.</summary>
    private double[] Steps(double[] x)
    {
        double drift = (x[_history - 1] - x[0]) / (_history - 1);
        return [0, .. Vectors.Differences(x).Select(step => step - drift)];
    }
}
