using System.Runtime.CompilerServices;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Bootstrap.Worlds;

/// <summary>
/// How one regressor is drawn. A wandering one sums an autoregression and its mean step. A tied one is a trend, plus
/// multiples of the regressors before it, plus a stationary autoregression. Innovations start at the second date.
/// </summary>
internal sealed record SeriesProcess(double[] Observed, double MeanStep, double[] Coefficients, double[] Innovations)
{
    /// <summary>
    /// For a tied regressor: its level at the first date, its step, and its loadings on those before it.
    /// </summary>
    public double[]? Tie { get; init; }

    /// <summary>Those of the observed points on the calendar. A gap gets the drift of all its steps.</summary>
    public required long[] Positions { get; init; }

    /// <summary>A dummy or a time index is never drawn.</summary>
    public bool IsFixed { get; init; }

    public Recursion Recursion { get; } = new(Coefficients);

    public static int MostLags(int length) => WholeRoot.Floor(length, 1, 3) + 1;

    public static double LargestRoot(int length) => Math.Max(0.995, 1 - (2.5 / (length - 1)));

    public static SeriesProcess Wandering(double[] levels, long[] positions, Work work)
    {
        (double[] steps, double drift) = Vectors.AroundDrift(levels, positions);
        double[] coefficients = FitAutoregression(steps, levels.Length, work);
        return new SeriesProcess(levels, drift, coefficients, Autoregression.Filter(steps, coefficients))
        {
            Positions = positions,
        };
    }

    /// <summary>
    /// A control is tied if it is stationary, or cointegrated with the regressors before it.
    /// </summary>
    public static SeriesProcess OfControl(
        double[] values,
        bool isDeterministic,
        long[] positions,
        double[][] earlier,
        Work work
    )
    {
        int n = values.Length;
        SeriesProcess held = new(values, 0, [], new double[n - 1]) { IsFixed = true, Positions = positions };
        if (isDeterministic)
        {
            return held;
        }

        double[] ones = [.. Enumerable.Repeat(1.0, n)];
        double[] dates = Array.ConvertAll(positions, position => (double)(position - positions[0]));
        LeastSquares tie = LeastSquares.Of([ones, dates, .. earlier], n);
        double[] rest = tie.Residuals(values);
        if (
            StationarityCheck.ForTies.Passes(rest, Trend.Linear, positions, earlier.Length + 1, work) is not bool isTied
        )
        {
            return held;
        }

        if (!isTied)
        {
            return Wandering(values, positions, work);
        }

        double[] coefficients = FitAutoregression(rest, n, work);
        return new SeriesProcess(values, 0, coefficients, Autoregression.Filter(rest, coefficients)[1..])
        {
            Tie = tie.Coefficients,
            Positions = positions,
        };
    }

    /// <summary>Without the first innovations, which lack their lags, and with the rest centred.</summary>
    public SeriesProcess From(int first) => this with { Innovations = Vectors.Centred(Innovations.AsSpan(first)) };

    /// <summary>
    /// Sums the steps and the drift from the first level on. When |r| is near 1 the size is inflated both by shrinking
    /// the drift and by forcing a draw to end where the data did.
    /// </summary>
    [MethodImpl(Simd.Kernel)]
    public void Accumulate(ReadOnlySpan<double> steps, Span<double> levels)
    {
        (double level, double drift) = (Observed[0], MeanStep);
        long[] positions = Positions;
        levels[0] = level;
        for (int t = 0; t < steps.Length; t++)
        {
            long span = drift != 0 && t + 1 < positions.Length ? positions[t + 1] - positions[t] : 1;
            level += steps[t] + (drift * span);
            levels[t + 1] = level;
        }
    }

    /// <summary>The steps from the first point to this one, which may lie beyond the data.</summary>
    public long Elapsed(int row) => Positions[row] - Positions[0];

    private static double[] FitAutoregression(double[] series, int length, Work work)
    {
        double[] fitted = Autoregression.Fit(series, Autoregression.ChooseOrder(series, MostLags(length), work), work);
        return Autoregression.Stabilise(fitted, LargestRoot(length));
    }
}
