using System.Runtime.CompilerServices;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Monitoring;

/// <summary>
/// How far a relation has departed from its history: the largest moving mean of its deviations. Real deviations last
/// far longer than their autoregression says, so none is trusted, and the yardstick is how far they strayed in the
/// history. For one thread. The terms cover the history and the points after it, which together make the length.
/// </summary>
internal sealed class Detector(ModelFit fit, LinearTerm[] terms, int length)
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

    private int History { get; } = fit.Sample.Length;

    private double[][] Design { get; } = [.. Enumerable.Range(0, fit.ParameterCount).Select(_ => new double[length])];

    /// <summary>The model as it is fitted to the history of the last series.</summary>
    private LeastSquares InLevels { get; } = new(fit.Sample.Length, fit.ParameterCount);

    /// <summary>
    /// The detector at each point after the history, which depends on no later point. The errors are y less the
    /// calibrated model, throughout.
    /// </summary>
    public double[] Path(Regressors regressors, ReadOnlySpan<double> errors)
    {
        double[] residuals = Residuals(regressors, errors);
        double[] sums = Vectors.RunningSums(MediansOfThree(Standardised(regressors.X, residuals)));
        double[] path = new double[residuals.Length - History];
        int window = Math.Max(ShortestWindow, History / LeastPart);
        do
        {
            RaiseToMeans(path, sums, window);
            window *= 2;
        } while (window <= History / LargestPart);
        return path;
    }

    /// <summary>The errors less what the model explains of those of the history.</summary>
    private double[] Residuals(Regressors regressors, ReadOnlySpan<double> errors)
    {
        fit.Curve.FillGradient(column => Design[column], regressors.X);
        for (int j = 0; j < terms.Length; j++)
        {
            terms[j].Fill(Design[fit.CurveParameterCount + j], regressors);
        }

        for (int j = 0; j < Design.Length; j++)
        {
            Design[j].AsSpan(0, History).CopyTo(InLevels.Column(j));
        }

        double[] residuals = errors.ToArray();
        InLevels.Factor();
        InLevels.Solve(residuals.AsSpan(0, History));
        for (int j = 0; j < Design.Length; j++)
        {
            Vectors.AddScaled(residuals.AsSpan(History), -InLevels.Coefficients[j], Design[j].AsSpan(History));
        }

        return residuals;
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

    /// <summary>Into each point, around the drift of the history.</summary>
    private double[] Steps(double[] levels)
    {
        double drift = (levels[History - 1] - levels[0]) / (History - 1);
        return [0, .. Vectors.Differences(levels).Select(step => step - drift)];
    }
}
