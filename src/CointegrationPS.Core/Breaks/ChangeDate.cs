using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;

namespace CointegrationPS.Breaks;

/// <summary>The date of a change from every point, among the dates that the block means leave plausible.</summary>
internal static class ChangeDate
{
    /// <summary>The long-run variance of the errors is read from the means of so many stretches.</summary>
    private const int Stretches = 12;

    /// <summary>The reaches that are tried for a gradual shift, as shares of the sample.</summary>
    private static readonly double[] Reaches = [0.0125, 0.025, 0.05, 0.1];

    /// <summary>
    /// By least squares, given the other breaks. The interval holds the dates that a likelihood ratio test would not
    /// reject, with Hansen's (2000) limit and the errors' long-run variance, and all that a gradual shift takes.
    /// </summary>
    public static Change OfBreak(SlowSeries series, Change rough, Change[] others, double alpha)
    {
        (int first, int last) = Window(rough, others, series.Length);
        BreakScan scan = new(series.With(others).Columns, series.X);
        double[] residuals = [.. series.Errors];
        scan.Clear(residuals);
        double[] gains = scan.Gains(residuals, rough.BreakKind)[first..(last + 1)].ToArray();
        int row = first + Vectors.ArgMax(gains);
        double peak = gains[row - first];

        (int Reach, double Gain, double Size) Gradual(double share)
        {
            int reach = (int)(share * series.Length);
            double[] ramp = SlowSeries.Shift(series.Length, row, reach);
            scan.Clear(ramp);
            double size = Vectors.Dot(ramp, residuals) / Math.Max(Vectors.SumOfSquares(ramp), 1e-6);
            return (reach, size * Vectors.Dot(ramp, residuals), size);
        }

        (int reach, _, double size) =
            rough.Kind == ChangeKind.Level ? Reaches.Prepend(0).Select(Gradual).MaxBy(ramp => ramp.Gain) : default;
        scan.Include(row, rough.BreakKind);
        scan.Clear(residuals);
        double least = peak + (2 * Math.Log(1 - Math.Sqrt(1 - alpha)) * LongRunVariance(residuals));
        int earliest = Math.Min(row - reach, first + Array.FindIndex(gains, gain => gain >= least));
        int latest = Math.Max(row + reach, first + Array.FindLastIndex(gains, gain => gain >= least));
        return rough with
        {
            Row = row,
            Earliest = Math.Max(1, earliest),
            Latest = Math.Min(series.Length - 1, latest),
            Reach = reach,
            Size = size,
        };
    }

    /// <summary>
    /// Where the deviations from the relation, as it is fitted while it held, change most in size. A walk takes time to
    /// stray, so the date then moves to where the deviation was last of its usual size.
    /// </summary>
    public static Change OfEnd(SlowSeries series, Change rough, Change[] breaks)
    {
        (int first, int last) = Window(rough, [], series.Length);
        bool hasEnded = rough.Kind == ChangeKind.Ended;

        // The relation is fitted only where it surely held.
        Change surely = rough with
        {
            Row = hasEnded ? Math.Max(first, rough.Row / 2) : Math.Min(last, (rough.Row + series.Length) / 2),
        };
        Range held = hasEnded ? ..surely.Row : surely.Row..;
        (double[] deviations, double[] ofBreaks) = series.FittedTo(
            held,
            breaks.Where(known => surely.Holds(known.Row))
        );
        double[] squares = [.. deviations.Zip(ofBreaks, (all, explained) => Math.Pow(all - explained, 2))];
        double[] sums = new double[series.Length + 1];
        Vectors.Accumulate(squares, sums);
        double Misfit(int from, int to) =>
            (to - from) * Math.Log(Math.Max(1e-290, sums[to] - sums[from]) / (to - from));
        int row = Enumerable
            .Range(first, last - first + 1)
            .MinBy(date => Misfit(0, date) + Misfit(date, series.Length));

        double usual = Vectors.Mean(squares.AsSpan(held));
        while (hasEnded ? row > first && squares[row - 1] > usual : row < last && squares[row] > usual)
        {
            row += hasEnded ? -1 : 1;
        }

        return rough with
        {
            Row = row,
            Earliest = first,
            Latest = last,
        };
    }

    private static (int First, int Last) Window(Change rough, Change[] others, int length)
    {
        int[] ends = [0, .. others.Select(other => other.Row), length];
        int first = Math.Max(rough.Earliest, ends.Where(end => end < rough.Row).Max() + Candidates.LeastMargin);
        int last = Math.Min(rough.Latest, ends.Where(end => end > rough.Row).Min() - Candidates.LeastMargin);
        return first <= last ? (first, last) : (rough.Row, rough.Row);
    }

    private static double LongRunVariance(double[] residuals) =>
        residuals.Chunk((residuals.Length + Stretches - 1) / Stretches).Sum(stretch => Math.Pow(stretch.Sum(), 2))
        / residuals.Length;
}
