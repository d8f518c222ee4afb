using CointegrationPS.Data;
using CointegrationPS.Numerics;

namespace CointegrationPS.Dynamics;

/// <summary>
/// A series that was filled in between less frequent values. Its changes then come from the filling: a straight line
/// knows its end beforehand, and a value that is held learns late.
/// </summary>
internal static class FilledIn
{
    /// <summary>A move below this share of their root mean square is rounding.</summary>
    private const double Negligible = 0.05;

    private const int FewestPeriods = 6;

    /// <summary>Months differ so much in their working days.</summary>
    private const double LongestToShortest = 1.3;

    /// <summary>Why the changes of a sample say nothing of the short run; null if no series was filled in.</summary>
    public static string? Objection(Sample sample) =>
        sample
            .Columns()
            .Where(column => !column.IsDeterministic)
            .Select(Objection)
            .FirstOrDefault(own => own is not null);

    private static string? Objection(Control column)
    {
        double[] steps = Vectors.Differences(column.Values);
        string? shape =
            PeriodOf(steps) is int held ? $"is constant within each {held} points"
            : PeriodOf(Vectors.Differences(steps)) is int straight ? $"is a straight line within each {straight} points"
            : null;
        return shape is null
            ? null
            : $"{Quote(column.Name)} {shape}, as if it was filled in, so its changes say nothing of the short run. "
                + "Use the frequency at which it was observed.";
    }

    /// <summary>Null unless the moves come at regular intervals, with none between them.</summary>
    private static int? PeriodOf(double[] moves)
    {
        double least = Negligible * Math.Sqrt(Vectors.SumOfSquares(moves) / moves.Length);
        int[] rows = [.. Enumerable.Range(0, moves.Length).Where(t => Math.Abs(moves[t]) > least)];
        int[] gaps = [.. rows.Zip(rows.Skip(1), (row, next) => next - row).Order()];
        return gaps.Length >= FewestPeriods && gaps[0] > 1 && gaps[gaps.Length / 2] <= LongestToShortest * gaps[0]
            ? gaps[gaps.Length / 2]
            : null;
    }
}
