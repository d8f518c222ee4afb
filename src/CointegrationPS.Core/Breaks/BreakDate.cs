using CointegrationPS.Breaks.Evidence;
using CointegrationPS.Numerics;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>The date of a break from every point, among the dates that the block means leave plausible.</summary>
internal static class BreakDate
{
    /// <summary>The long-run variance of the errors is read from the means of so many stretches.</summary>
    public const int Stretches = 12;

    /// <summary>In standard deviations of the errors.</summary>
    private const double PlainJump = 2;

    /// <summary>The reaches that are tried for a gradual shift, as shares of the sample.</summary>
    private static readonly double[] Reaches = [0.0125, 0.025, 0.05, 0.1];

    /// <summary>
    /// By least squares, given the other breaks. The interval holds the dates that a likelihood ratio test would not
    /// reject, with Hansen's (2000) limit and the errors' long-run variance, and all that a gradual shift takes.
    /// </summary>
    public static Change Of(SlowSeries series, Change rough, Change[] others, double alpha, bool mayBeLevel)
    {
        (int first, int last) = Window(rough, others, series.Length);
        BreakScan scan = new(series.With(others).Columns, series.X);
        double[] residuals = [.. series.Errors];
        scan.Clear(residuals);
        double bestOfLevel = Vectors.Range(scan.Gains(residuals, BreakKind.Level)[first..(last + 1)]).Max;
        double[] gains = scan.Gains(residuals, rough.BreakKind)[first..(last + 1)].ToArray();
        int row = first + Vectors.ArgMax(gains);
        (double level, double slope) = scan.Coefficients(row, rough.BreakKind);
        (int reach, double size) =
            rough.Kind == ChangeKind.Level ? BestRamp(scan, residuals, row) : (0, level + (slope * scan.X[row]));

        scan.Include(row, rough.BreakKind);
        scan.Clear(residuals);
        double least = gains[row - first] - (Allowance(alpha) * LongRunVariance(residuals));

        // A shift between two of the blocks' dates is fitted better with a slope, which its own date does not need.
        bool jumps = Math.Abs(size) > PlainJump * Vectors.StandardDeviation(residuals);
        if (mayBeLevel && rough.Kind == ChangeKind.Slope && jumps && bestOfLevel >= least)
        {
            return Of(series, rough with { Kind = ChangeKind.Level }, others, alpha, mayBeLevel);
        }

        int earliest = Math.Min(row - reach, first + Array.FindIndex(gains, gain => gain >= least));
        int latest = Math.Max(row + reach, first + Array.FindLastIndex(gains, gain => gain >= least));
        return rough with
        {
            Row = row,
            Earliest = earliest <= Candidates.LeastMargin ? 1 : earliest,
            Latest = latest >= series.Length - Candidates.LeastMargin ? series.Length - 1 : latest,
            Reach = reach,
            Size = rough.Kind == ChangeKind.Level || jumps ? size : 0,
        };
    }

    /// <summary>Twice the log likelihood ratio up to which Hansen's test accepts a date.</summary>
    public static double Allowance(double alpha) => -2 * Math.Log(1 - Math.Sqrt(1 - alpha));

    private static (int Reach, double Size) BestRamp(BreakScan scan, double[] residuals, int row)
    {
        (int Reach, double Size, double Gain) Fitted(double share)
        {
            int reach = (int)(share * residuals.Length);
            double[] ramp = SlowSeries.Shift(residuals.Length, row, reach);
            scan.Clear(ramp);
            double size = Vectors.Dot(ramp, residuals) / Math.Max(Vectors.SumOfSquares(ramp), 1e-6);
            return (reach, size, size * Vectors.Dot(ramp, residuals));
        }

        (int reach, double size, _) = Reaches.Prepend(0).Select(Fitted).MaxBy(ramp => ramp.Gain);
        return (reach, size);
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
