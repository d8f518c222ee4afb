using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Data;

/// <summary>
/// Signs that a series is not what the user thinks it is. Each kind gives at most one note for a column.
/// </summary>
internal static class DataChecks
{
    private const double LeastEqualShare = 0.9;
    private const int MostJumps = 4;
    private const int ShortestFrozenRun = 8;
    private const int ShortestForJumps = 20;
    private const double NormalMad = 0.6744897501960817;

    public static IEnumerable<string> Run(Sample sample)
    {
        if (sample.Length < 4)
        {
            return [];
        }

        Control[] random = Array.FindAll(sample.Controls, control => !control.IsDeterministic);
        string?[] notes =
        [
            CalendarGaps(sample),
            HasEqualSteps(sample.X)
                ? $"{Quote(sample.Labels.XName)} moves in equal steps, like a time index; "
                    + "the methods assume an x that is I(1)."
                : null,
            Jumps(sample, sample.X, sample.Labels.XName),
            Jumps(sample, sample.Y, sample.Labels.YName),
            .. random.Select(control => Jumps(sample, control.Values, control.Name)),
            Frozen(sample, sample.X, sample.Labels.XName),
            Frozen(sample, sample.Y, sample.Labels.YName),
            .. random.Select(control => Frozen(sample, control.Values, control.Name)),
        ];
        return notes.OfType<string>();
    }

    /// <summary>As a time index has. Across a few gaps it takes several of its steps at once.</summary>
    public static bool HasEqualSteps(double[] values)
    {
        double[] steps = Vectors.Differences(values);
        (double min, double max) = Vectors.Range(steps);
        double least = min > 0 ? min : max;
        double rounding = (1e-9 * Math.Abs(least)) + (1e-14 * Math.Max(Math.Abs(values[0]), Math.Abs(values[^1])));
        bool IsMultiple(double step) => Math.Abs(Math.IEEERemainder(step, least)) <= rounding * step / least;
        return (min > 0 || max < 0)
            && (
                max - min <= rounding
                || (
                    steps.Count(step => Math.Abs(step - least) <= rounding) >= LeastEqualShare * steps.Length
                    && steps.All(IsMultiple)
                )
            );
    }

    public static string? Frozen(Sample sample, double[] values, string name, int endingFrom = 0) =>
        FrozenRun(values, endingFrom) is Range run
            ? $"{Quote(name)} stays at {Show(values[run.Start], 10)} for {run.End.Value - run.Start.Value} "
                + $"points in a row, from {sample.TimeAt(run.Start.Value)} to "
                + $"{sample.TimeAt(run.End.Value - 1)}. Check for a frozen feed."
            : null;

    /// <summary>The standard deviation that the median absolute deviation implies for normal values.</summary>
    public static double RobustSpread(double[] values) =>
        SpreadAround(ArrayStatistics.MedianInplace([.. values]), values);

    private static double SpreadAround(double median, double[] values) =>
        ArrayStatistics.MedianInplace(Array.ConvertAll(values, value => Math.Abs(value - median))) / NormalMad;

    private static string? CalendarGaps(Sample sample)
    {
        if (sample.TimeAt(0).Unit == TimeUnit.Row)
        {
            return null;
        }

        int[] gaps = [.. sample.Gaps];
        string places = ShowList(gaps.Select(i => $"between {sample.TimeAt(i - 1)} and {sample.TimeAt(i)}"), 3);
        return gaps.Length == 0
            ? null
            : $"The calendar has {ShowCount(gaps.Length, "gap")} ({places}); trend and seasons allow for that, "
                + "but lags take the points as consecutive.";
    }

    public static string? Jumps(Sample sample, double[] values, string name)
    {
        if (values.Length < ShortestForJumps)
        {
            return null;
        }

        double[] steps = Vectors.Differences(values);
        double centre = ArrayStatistics.MedianInplace([.. steps]);

        // Across a gap a walk drifts and strays for all the steps that are missing.
        double Size(double step, int i)
        {
            long span = Math.Max(1, sample.Positions[i + 1] - sample.Positions[i]);
            return Math.Abs(step - (span * centre)) / Math.Sqrt(span);
        }

        double[] sizes = [.. Enumerable.Range(0, steps.Length).Select(i => Size(steps[i], i))];
        double spread = SpreadAround(centre, steps);
        if (spread <= 1e-9 * Math.Abs(centre))
        {
            return null;
        }

        // The largest of many normal steps is itself large, so the bar rises with the length.
        double bar = spread * Math.Max(5, Math.Sqrt(2 * Math.Log(steps.Length)) + 1);
        int[] large =
        [
            .. Enumerable.Range(0, sizes.Length).Where(i => sizes[i] > bar).OrderByDescending(i => sizes[i]),
        ];

        // Many large steps are just heavy tails; then only those that tower over the rest count.
        int count =
            large.Length <= MostJumps
                ? large.Length
                : Enumerable.Range(1, MostJumps).LastOrDefault(k => sizes[large[k - 1]] > 3 * sizes[large[k]]);
        if (large.Length > MostJumps && RepeatedWildValue(values, large) is double mark)
        {
            return $"{Quote(name)} leaps to {Show(mark, 10)} and back again and again. If that marks a missing value, "
                + $"import the file with -MissingValue {Show(mark, 10)}.";
        }

        string places = ShowList(large.Take(count).Order().Select(i => sample.TimeAt(i + 1).ToString()));
        return count == 0
            ? null
            : $"{Quote(name)} jumps at {places}, by up to {Show(sizes[large[0]] / spread, 2)} "
                + "robust standard deviations of its differences. That can be real, as in a recession or a crash; "
                + "if nothing happened then, check the source.";
    }

    /// <summary>A value at one end of most of the large steps.</summary>
    private static double? RepeatedWildValue(double[] values, int[] large)
    {
        (double value, int count) = large
            .SelectMany(i => new[] { values[i], values[i + 1] })
            .CountBy(end => end)
            .MaxBy(entry => entry.Value);
        return 2 * count > large.Length ? value : null;
    }

    /// <summary>
    /// The longest run of one value that ends at or after a row, if repeats elsewhere in the series cannot explain it.
    /// </summary>
    public static Range? FrozenRun(double[] values, int endingFrom = 0)
    {
        (int start, int length, int repeats) = (0, 1, 0);
        for (int t = 1, run = 1; t < values.Length; t++)
        {
            run = values[t] == values[t - 1] ? run + 1 : 1;
            repeats += run > 1 ? 1 : 0;
            (start, length) = run > length && t >= endingFrom ? (t + 1 - run, run) : (start, length);
        }

        double usualChance = (repeats - length + 2.0) / (values.Length - length + 2);
        return length >= ShortestFrozenRun && values.Length * Math.Pow(usualChance, length - 1) < 1e-3
            ? start..(start + length)
            : null;
    }
}
