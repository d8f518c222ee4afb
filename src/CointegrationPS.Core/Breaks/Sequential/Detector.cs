using CointegrationPS.Numerics;

namespace CointegrationPS.Breaks.Sequential;

/// <summary>
/// How far later points have departed from a vintage of the relation: the largest moving mean of their deviations. Real
/// deviations last far longer than their autoregression says, so none is trusted, and the yardstick is how far they
/// strayed before.
/// </summary>
internal sealed class Detector(double[] x, double[] firstResiduals, int history)
{
    private const int ShortestWindow = 5;

    /// <summary>Windows double from about this part of the known points up to a third of them.</summary>
    private const int LeastPart = 64;

    private const int LargestPart = 3;

    /// <summary>
    /// Short windows are many, and meet the heaviest tails: a mean counts by this power of its length.
    /// </summary>
    private const double LengthPower = 0.3;

    /// <summary>
    /// An old vintage sees a drift that newer ones have absorbed, but its own errors add up. Its unit grows by so much
    /// over as many points as it knows.
    /// </summary>
    private const double Ageing = 0.3;

    /// <summary>In standard deviations. A few wild points must not outweigh a long window.</summary>
    private const double Clip = 8;

    /// <summary>Volatility is the mean size of the steps over this part of the history.</summary>
    private const int PartForVolatility = 16;

    private const int ShortestForVolatility = 7;

    /// <summary>
    /// A step counts for at most so many times the volatility before it, so a jump is no volatile spell.
    /// </summary>
    private const double LargestStep = 4;

    private readonly double[] _volatility = Volatility(Steps(firstResiduals, history), Steps(x, history), history);

    /// <summary>
    /// Its value at each point from the first that the vintage does not know. None depends on a later one.
    /// </summary>
    public double[] Path(Vintage vintage, int known)
    {
        double[] sums = Vectors.RunningSums(MediansOfThree(Standardised(vintage, known)));
        double[] knownSums = Vectors.RunningSums(MediansOfThree([.. vintage.Fit.Residuals]));
        double[] path = new double[x.Length - known];
        int fitted = vintage.Fit.Sample.Length;
        for (int window = Math.Max(ShortestWindow, fitted / LeastPart); window <= fitted / LargestPart; window *= 2)
        {
            // The geometric mean of two spreads: that of such means so far, which a short history understates, and
            // that of single deviations, which is 1.
            double spread = Math.Max(SpreadOfMeans(knownSums, window) / vintage.OwnSpread, 1 / Math.Sqrt(window));
            double unit = window * Math.Sqrt(spread) / Math.Pow((double)window / fitted, LengthPower);
            for (int t = 0; t < path.Length; t++)
            {
                int end = known + t + 1;
                double age = 1 + (Ageing * Math.Max(0, t + 1 - window) / known);
                path[t] = Math.Max(path[t], Math.Abs(sums[end] - sums[end - window]) / (unit * age));
            }
        }

        return path;
    }

    private static double SpreadOfMeans(double[] sums, int window)
    {
        double[] totals = sums[window..];
        Vectors.AddScaled(totals, -1, sums.AsSpan(..^window));
        return Math.Sqrt(Vectors.SumOfSquares(totals) / totals.Length) / window;
    }

    /// <summary>
    /// In standard deviations, which after the history grow in a volatile spell and far from the known x.
    /// </summary>
    private double[] Standardised(Vintage vintage, int known)
    {
        double typical = Math.Sqrt(Vectors.SumOfSquares(_volatility.AsSpan(0, known)) / known);
        double[] standardised = new double[x.Length];
        for (int t = 0; t < x.Length; t++)
        {
            double unit =
                t < history ? vintage.Spread
                : _volatility[t] > typical ? vintage.ErrorAt(t) * _volatility[t] / typical
                : vintage.ErrorAt(t);
            standardised[t] = Math.Clamp(vintage.Residuals[t] / unit, -Clip, Clip);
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

    /// <summary>
    /// Up to each point, of the steps that those of x do not explain. A lasting shift leaves it alone.
    /// </summary>
    private static double[] Volatility(double[] steps, double[] ofX, int history)
    {
        double norm = Vectors.SumOfSquares(ofX.AsSpan(0, history));
        Vectors.AddScaled(steps, norm > 0 ? -Vectors.Dot(ofX.AsSpan(0, history), steps) / norm : 0, ofX);
        double usual = steps.Take(history).Average(Math.Abs);
        double share = 2.0 / (1 + Math.Max(ShortestForVolatility, history / PartForVolatility));
        double level = usual;
        return Array.ConvertAll(steps, step =>
            level = double.Lerp(level, Math.Min(Math.Abs(step), LargestStep * Math.Max(level, usual)), share)
        );
    }

    /// <summary>Into each point, around the drift of the history.</summary>
    private static double[] Steps(double[] levels, int history)
    {
        double drift = (levels[history - 1] - levels[0]) / (history - 1);
        return [0, .. Vectors.Differences(levels).Select(step => step - drift)];
    }
}
