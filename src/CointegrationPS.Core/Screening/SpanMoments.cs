using System.Runtime.CompilerServices;
using CointegrationPS.Numerics;

namespace CointegrationPS.Screening;

/// <summary>
/// All that the Dickey-Fuller regression with one lag needs of a series: its moments, and its two first and two last
/// values around its mean.
/// </summary>
internal readonly record struct SpanMoments(
    Moments Squares,
    double First,
    double Second,
    double Penultimate,
    double Last,
    double Mean,
    int Count
)
{
    /// <summary>A residual with less than this share of the variance of y is rounding.</summary>
    private const double Exact = 1e-11;

    /// <summary>From sums that are not yet around the mean.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpanMoments Of(
        (Moments Squares, double Sum) sums,
        (double First, double Second, double Penultimate, double Last) ends,
        int count
    )
    {
        double mean = sums.Sum / count;
        double levels = sums.Squares.Levels - (sums.Sum * mean);

        // Columns have a variance of 1, so less than this is what rounding leaves of a span in which one is constant.
        Moments squares = sums.Squares with { Levels = levels > Exact * count ? levels : double.NaN };
        return new(
            squares,
            ends.First - mean,
            ends.Second - mean,
            ends.Penultimate - mean,
            ends.Last - mean,
            mean,
            count
        );
    }

    [MethodImpl(Simd.Kernel)]
    public static SpanMoments Of(ReadOnlySpan<double> values)
    {
        (Moments squares, double sum) = (default, 0);
        for (int t = 0; t < values.Length; t++)
        {
            Moments own = new(values[t], t < 1 ? 0 : values[t] - values[t - 1], t < 2 ? 0 : values[t] - values[t - 2]);
            (squares, sum) = (squares + (own * own), sum + own.Levels);
        }

        return Of((squares, sum), (values[0], values[1], values[^2], values[^1]), values.Length);
    }

    /// <summary>The residuals of y on x and a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SpanMoments Residuals(in SpanMoments y, in SpanMoments x, in Moments products)
    {
        double slope = products.Levels / x.Squares.Levels;
        double levels = y.Squares.Levels - (slope * products.Levels);
        Moments squares = new(
            levels > Exact * y.Squares.Levels ? levels : double.NaN,
            y.Squares.Steps + (slope * ((slope * x.Squares.Steps) - (2 * products.Steps))),
            y.Squares.DoubleSteps + (slope * ((slope * x.Squares.DoubleSteps) - (2 * products.DoubleSteps)))
        );
        return new SpanMoments(
            squares,
            y.First - (slope * x.First),
            y.Second - (slope * x.Second),
            y.Penultimate - (slope * x.Penultimate),
            y.Last - (slope * x.Last),
            0,
            y.Count
        );
    }

    /// <summary>
    /// The t ratio in the regression of a step on the last level and the last step. Its cross products telescope, since
    /// twice a level times the next step is the change in the squared level less the squared step.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DickeyFuller()
    {
        double steps = Squares.Steps - ((Second - First) * (Second - First));
        double lags = Squares.Steps - ((Last - Penultimate) * (Last - Penultimate));
        double levels = Squares.Levels - (First * First) - (Last * Last);
        double stepByLag = (Squares.DoubleSteps - steps - lags) / 2;
        double stepByLevel = ((Last * Last) - (Second * Second) - steps) / 2;
        double lagByLevel = ((Penultimate * Penultimate) - (First * First) + lags) / 2;

        double netLevels = levels - (lagByLevel * lagByLevel / lags);
        double ofLevel = (stepByLevel - (stepByLag * lagByLevel / lags)) / netLevels;
        double unexplained = steps - (stepByLag * stepByLag / lags) - (ofLevel * ofLevel * netLevels);
        return ofLevel * Math.Sqrt(netLevels * (Count - 4) / unexplained);
    }
}
