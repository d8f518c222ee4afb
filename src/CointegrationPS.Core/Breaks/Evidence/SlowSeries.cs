using CointegrationPS.Data;
using CointegrationPS.Estimation.LowFrequencies;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Breaks.Evidence;

/// <summary>A fitted model without its seasons and impulses, which leave no trace in the slow movements.</summary>
/// <param name="Errors">y less the fit.</param>
/// <param name="Columns">The directions in which the fit can move.</param>
/// <param name="Steps">Into each row, of each random regressor.</param>
/// <param name="X">Standardised.</param>
/// <param name="NextPowers">The powers of x that a change must beat.</param>
internal sealed record SlowSeries(double[] Errors, double[][] Columns, double[][] Steps, double[] X, int[] NextPowers)
{
    public int Length => Errors.Length;

    public static SlowSeries Of(ModelFit fit)
    {
        DesignColumns design = new(fit);
        HighFrequencyTerms fast = new(fit, design);
        double[] Slow(double[] series) => fast.Split(series).Cleared;
        double[] StepsInto(double[] levels) => [0, .. Vectors.AroundDrift(Slow(levels), fit.Sample.Positions).Steps];
        return new SlowSeries(
            Slow(fit.Residuals),
            [.. design.All.Where((_, place) => !fast.Places.Contains(place)).Select(Slow)],
            Array.ConvertAll(fit.Sample.RandomRegressors, StepsInto),
            Vectors.Standardised(Slow(fit.Sample.X)),
            fit.Curve.Degree is int degree ? [degree + 1] : [2, 3]
        );
    }

    /// <summary>A shift from 0 to 1 at a row, spread over so many rows on either side.</summary>
    public static double[] Shift(int length, int row, double reach = 0)
    {
        double[] column = new double[length];
        for (int t = 0; t < length; t++)
        {
            column[t] = Math.Clamp(0.5 + ((t + 0.5 - row) / Math.Max(1, 2 * reach)), 0, 1);
        }

        return column;
    }

    /// <summary>A change of slope at a row, without a jump.</summary>
    public static double[] Turn(double[] x, int row) => [.. x.Select((value, t) => t < row ? 0 : value - x[row])];

    public static double[][] ColumnsOf(Change change, double[] x) =>
        change.Kind == ChangeKind.Slope
            ? [Shift(x.Length, change.Row), Turn(x, change.Row)]
            : [Shift(x.Length, change.Row, change.Reach)];

    public SlowSeries Slice(Range rows) =>
        new(
            Errors[rows],
            Array.ConvertAll(Columns, column => column[rows]),
            Array.ConvertAll(Steps, steps => Vectors.Centred(steps.AsSpan(rows))),
            X[rows],
            NextPowers
        );

    /// <summary>
    /// In every row, the deviation from the model as some rows with their breaks give it, and the part of that which
    /// the breaks explain.
    /// </summary>
    public (double[] Deviations, double[] OfBreaks) FittedTo(Range rows, IEnumerable<Change> breaks)
    {
        SlowSeries broken = With(breaks);
        SlowSeries part = broken.Slice(rows);
        LeastSquares fit = LeastSquares.Of([.. part.Columns], part.Length);
        fit.Solve(part.Errors);
        (double[] deviations, double[] ofBreaks) = ([.. Errors], new double[Length]);
        foreach ((int j, double[] column) in broken.Columns.Index())
        {
            bool isBreak = j >= Columns.Length;
            Vectors.AddScaled(
                isBreak ? ofBreaks : deviations,
                isBreak ? fit.Coefficients[j] : -fit.Coefficients[j],
                column
            );
        }

        return (deviations, ofBreaks);
    }

    /// <summary>Whether the model with these breaks leaves only the sample's rounding, which has no changes.</summary>
    public bool IsExplainedBy(Change[] breaks, Sample sample)
    {
        (double[] deviations, double[] ofBreaks) = FittedTo(.., breaks);
        Vectors.AddScaled(deviations, -1, ofBreaks);
        return sample.IsRoundingNoise(Vectors.SumOfSquares(deviations), Length);
    }

    /// <summary>With these breaks as part of the model.</summary>
    public SlowSeries With(IEnumerable<Change> breaks) =>
        this with
        {
            Columns = [.. Columns, .. breaks.SelectMany(change => ColumnsOf(change, X))],
        };
}
