using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// Version 2: the largest moving mean of the deviations themselves. Real deviations last far longer than their
/// autoregression says, so none is trusted, and the yardstick is how far they strayed in the history.
/// </summary>
internal sealed class DeviationDetector(ModelFit fit, LinearTerm[] terms, int length) : Detector(fit, terms, length)
{
    private const int ShortestWindow = 5;

    /// <summary>Windows double from about this part of the history up to a quarter of it.</summary>
    private const int LeastPart = 64;

    private const int LargestPart = 4;

    /// <summary>
    /// The coefficients are taken to be as uncertain as if the history had so many independent points.
    /// </summary>
    private const double IndependentPoints = 8;

    /// <summary>In standard deviations. A few wild points must not outweigh a long window.</summary>
    private const double Clip = 8;

    /// <summary>Volatility is the mean size of the steps over this part of the history.</summary>
    private const int PartForVolatility = 16;

    private const int ShortestForVolatility = 7;

    /// <summary>
    /// A step counts for at most so many times the volatility before it, so a jump is no volatile spell.
    /// </summary>
    private const double LargestStep = 4;

    protected override double[] PathOf(double[] x, ReadOnlySpan<double> errors, double[] residuals)
    {
        double[] sums = Vectors.RunningSums(MediansOfThree(Standardised(x, residuals)));
        double[] path = new double[residuals.Length - History];
        int window = Math.Max(ShortestWindow, History / LeastPart);
        do
        {
            RaiseToMeans(path, sums, window);
            window *= 2;
        } while (window <= History / LargestPart);
        return path;
    }

    /// <summary>
    /// A mean is measured in the geometric mean of two spreads: that of such means in the history, which a short
    /// history understates, and that of single deviations, which is 1.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    private void RaiseToMeans(double[] path, double[] sums, int window)
    {
        double squares = 0;
        for (int end = window; end <= History; end++)
        {
            squares += (sums[end] - sums[end - window]) * (sums[end] - sums[end - window]);
        }

        double spreadOfMeans = Math.Sqrt(squares / (History + 1 - window)) / window;
        double unit = window * Math.Sqrt(Math.Max(spreadOfMeans, 1 / Math.Sqrt(window)));
        for (int t = 0; t < path.Length; t++)
        {
            int end = History + t + 1;
            path[t] = Math.Max(path[t], Math.Abs(sums[end] - sums[end - window]) / unit);
        }
    }

    /// <summary>
    /// In standard deviations of the history's, which grow in a volatile spell and far from the known x.
    /// </summary>
    private double[] Standardised(double[] x, double[] residuals)
    {
        double spread = Math.Sqrt(Vectors.SumOfSquares(residuals.AsSpan(0, History)) / (History - Design.Length));
        (double[] leverage, double[] volatility) = (Leverage(), Volatility(x, residuals));
        double[] standardised = new double[residuals.Length];
        for (int t = 0; t < residuals.Length; t++)
        {
            double growth =
                t < History
                    ? 1
                    : Math.Sqrt(1 + (History * leverage[t - History] / IndependentPoints)) * Math.Max(1, volatility[t]);
            standardised[t] = Math.Clamp(residuals[t] / (spread * growth), -Clip, Clip);
        }

        return standardised;
    }

    /// <summary>Of each point and the two before it, so that no single point can raise an alarm.</summary>
    private static double[] MediansOfThree(double[] values)
    {
        for (int t = values.Length - 1; t >= 2; t--)
        {
            values[t] = Math.Clamp(
                values[t],
                Math.Min(values[t - 1], values[t - 2]),
                Math.Max(values[t - 1], values[t - 2])
            );
        }

        return values;
    }

    /// <summary>Of each new point.</summary>
    private double[] Leverage()
    {
        double[] leverage = new double[Design[0].Length - History];
        double[] moved = new double[leverage.Length];
        foreach (double[] direction in InLevels.InverseGramFactor())
        {
            Array.Clear(moved);
            for (int j = 0; j < Design.Length; j++)
            {
                Vectors.AddScaled(moved, direction[j], Design[j].AsSpan(History));
            }

            Vectors.Multiply(moved, moved, moved);
            Vectors.AddScaled(leverage, 1, moved);
        }

        return leverage;
    }

    /// <summary>
    /// Up to each point, relative to its root mean square in the history. A lasting shift leaves it alone.
    /// </summary>
    private double[] Volatility(double[] x, double[] residuals)
    {
        (double[] steps, double[] ofX) = (Steps(residuals), Steps(x));
        double norm = Vectors.SumOfSquares(ofX.AsSpan(0, History));
        Vectors.AddScaled(steps, norm > 0 ? -Vectors.Dot(ofX.AsSpan(0, History), steps) / norm : 0, ofX);
        double usual = steps.Take(History).Average(Math.Abs);
        double share = 2.0 / (1 + Math.Max(ShortestForVolatility, History / PartForVolatility));
        double[] volatility = new double[steps.Length];
        double level = usual;
        for (int t = 0; t < steps.Length; t++)
        {
            volatility[t] = level = double.Lerp(
                level,
                Math.Min(Math.Abs(steps[t]), LargestStep * Math.Max(level, usual)),
                share
            );
        }

        double typical = Math.Sqrt(Vectors.SumOfSquares(volatility.AsSpan(0, History)) / History);
        Vectors.Scale(volatility, typical > 0 ? 1 / typical : 0);
        return volatility;
    }
}
