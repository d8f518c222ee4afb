using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Dynamics;

/// <summary>
/// Errors that are a slow AR(1) gap plus white noise. In a short sample the fit absorbs much of such a gap, and what is
/// left looks quick. So an interval for the half-life must reach as far as this model's restricted likelihood allows.
/// </summary>
internal sealed class NoisyGap(ModelFit fit)
{
    /// <summary>Each root is so many times further from 1 than the one before it.</summary>
    private const double RootStep = 1.15;

    /// <summary>
    /// The variance of the noise over that of the gap's innovations. Without a limit, a gap that never moves would
    /// always fit, as part of the constant.
    /// </summary>
    private static readonly double[] NoiseRatios = [0.125, 0.25, 0.5, 0.7, 1, 1.4, 2, 2.8, 4, 5.6, 8, 11, 16];

    private readonly double[][] _columns = new DesignColumns(fit).All;

    /// <summary>
    /// Both the gap and the noise may respond to these. Without that, an endogenous x would speak for a root of 1.
    /// </summary>
    private readonly double[][] _steps = Array.ConvertAll(fit.Sample.RandomRegressors, levels =>
        (double[])[0, .. Vectors.AroundDrift(levels, fit.Sample.Positions).Steps]
    );

    private readonly int _length = fit.Sample.Length;

    /// <summary>
    /// Of the models whose likelihood ratio against the best is within a critical value. The limits lie between two
    /// roots of the grid, so the outer one is taken.
    /// </summary>
    public (double Shortest, double Longest) HalfLives(double criticalValue, Work work)
    {
        (double Deviance, double HalfLife)[] models = [.. work.Map(NoiseRatios, AtEachRoot).SelectMany(own => own)];
        double best = models.Min(model => model.Deviance);
        double[] plausible =
        [
            .. models.Where(model => !(model.Deviance > best + criticalValue)).Select(model => model.HalfLife),
        ];
        return (Math.Max(Persistence.ShortestHalfLife, plausible.Min() / RootStep), plausible.Max() * RootStep);
    }

    private static double HalfLife(double root, double noiseRatio)
    {
        double shareOfGap = 1 / (1 + (noiseRatio * (1 - (root * root))));
        double next = shareOfGap * root;
        return next > 0.5 ? Math.Log(0.5 / shareOfGap) / Math.Log(root) : 0.5 / (1 - next);
    }

    private (double, double)[] AtEachRoot(double noiseRatio, Work work)
    {
        List<(double, double)> models = [];
        LeastSquares design = new(_length, _columns.Length + (2 * _steps.Length));
        (double[] response, double[] scales) = (new double[_length], new double[_length]);

        // The first root has a half-life beyond the sample.
        for (double distance = 0.5 / _length; distance < 1; distance *= RootStep)
        {
            work.ThrowIfCancelled();
            double root = 1 - distance;
            double logDeterminant = FillScales(root, noiseRatio, scales);
            foreach (
                (int j, double[] column) in _columns
                    .Concat(_steps)
                    .Concat(_steps.Select(steps => Accumulated(steps, root)))
                    .Index()
            )
            {
                Whiten(column, root, noiseRatio, scales, design.Column(j));
            }

            Whiten(fit.Residuals, root, noiseRatio, scales, response);
            design.Factor();
            design.Solve(response);
            double ofDesign = Enumerable
                .Range(0, _columns.Length)
                .Except(design.DependentColumns)
                .Sum(j => 2 * Math.Log(design.Triangle(j, j)));
            double ofResiduals = (_length - _columns.Length) * Math.Log(Vectors.SumOfSquares(response));
            models.Add((logDeterminant + ofDesign + ofResiduals, HalfLife(root, noiseRatio)));
        }

        return [.. models];
    }

    private static double[] Accumulated(double[] steps, double root)
    {
        double[] response = [.. steps];
        new Recursion(root).Run(response);
        return response;
    }

    /// <summary>
    /// One over the standard deviation of each forecast error of the Kalman filter, from a stationary start. The result
    /// is the sum of their log variances.
    /// </summary>
    private static double FillScales(double root, double noiseRatio, double[] scales)
    {
        (double ofGap, double logDeterminant) = (1 / (1 - (root * root)), 0);
        for (int t = 0; t < scales.Length; t++)
        {
            double variance = ofGap + noiseRatio;
            double next = 1 + (root * root * ofGap * noiseRatio / variance);

            // The filter soon settles, and the rest are then the same.
            int count = Math.Abs(next - ofGap) < 1e-9 ? scales.Length - t : 1;
            scales.AsSpan(t, count).Fill(1 / Math.Sqrt(variance));
            (ofGap, logDeterminant) = (next, logDeterminant + (count * Math.Log(variance)));
            t += count - 1;
        }

        return logDeterminant;
    }

    [MethodImpl(Simd.Kernel)]
    private static void Whiten(double[] series, double root, double noiseRatio, double[] scales, Span<double> whitened)
    {
        double expected = 0;
        for (int t = 0; t < series.Length; t++)
        {
            double error = series[t] - expected;
            whitened[t] = error * scales[t];
            expected = (root * series[t]) - (root * noiseRatio * scales[t] * scales[t] * error);
        }
    }
}
