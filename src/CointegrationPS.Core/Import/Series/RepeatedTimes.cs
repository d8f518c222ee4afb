using CointegrationPS.Data;
using CointegrationPS.Import.Columns;

namespace CointegrationPS.Import.Series;

/// <summary>
/// The two harmless ways in which a table repeats a time. Any other is refused when the rows are sorted.
/// </summary>
internal static class RepeatedTimes
{
    private const double Hour = TimeSpan.MicrosecondsPerHour;

    public static RawSeries Settle(RawSeries series, ReadOptions options)
    {
        if (series.IsRising)
        {
            return series;
        }

        // In a sum, two equal rows may well be two sales.
        series = SeparateClockChanges(series);
        return options.Aggregate == Aggregation.Sum ? series : WithoutCopies(series);
    }

    /// <summary>
    /// The second pass through the hour is fitted in before the hour's end. All other stamps stay as they are written,
    /// so they still join with other files and fall on their own days.
    /// </summary>
    private static RawSeries SeparateClockChanges(RawSeries series)
    {
        TimePoint[] times = [.. series.Times];
        bool isNewestFirst = times[0].Key > times[^1].Key;
        IEnumerable<IGrouping<DateTime, int>> nights = Enumerable
            .Range(0, times.Length)
            .Where(i => ClockChange.MayRepeat(series.Times[i]))
            .GroupBy(i => series.Times[i].Date.Date);
        List<TimePoint> moved = [];
        foreach (IGrouping<DateTime, int> night in nights)
        {
            int[][] byStamp =
            [
                .. night.GroupBy(i => times[i].Key).OrderBy(rows => rows.Key).Select(rows => rows.ToArray()),
            ];
            int[][] twice = Array.FindAll(byStamp, rows => rows.Length == 2);
            if (twice.Length == 0 || !FillOneHour(twice, byStamp, times))
            {
                continue;
            }

            (double last, double step) = (times[twice[^1][0]].Key, Hour / twice.Length);
            foreach ((int place, int[] rows) in twice.Index())
            {
                int later = rows[isNewestFirst ? 0 : 1];
                times[later] = times[later] with { Key = last + Math.Round(step * (place + 1) / (twice.Length + 1)) };
            }

            moved.Add(times[twice[0][isNewestFirst ? 0 : 1]]);
        }

        return (series with { Times = times }).WithNote([.. moved], _ =>
            "An hour occurs twice, as when the clocks went back. Both are kept, in their order, and the second "
            + "is stamped from"
        );
    }

    /// <summary>Whether the repeated stamps are a whole hour's, at the step that the rest of the night has.</summary>
    private static bool FillOneHour(int[][] twice, int[][] night, TimePoint[] times)
    {
        double step = Hour / twice.Length;
        double Span(int[][] stamps) => times[stamps[^1][0]].Key - times[stamps[0][0]].Key;
        return night.Length > twice.Length && Span(twice) == Hour - step && Span(night) == step * (night.Length - 1);
    }

    /// <summary>
    /// A row comes twice where downloads overlap, or where a column that is not read has two entries.
    /// </summary>
    private static RawSeries WithoutCopies(RawSeries series)
    {
        Control[] columns = series.Columns;
        Dictionary<double, int> firstAt = [];
        bool IsCopy(int row) =>
            !firstAt.TryAdd(series.Times[row].Key, row)
            && columns.All(column => column.Values[row].Equals(column.Values[firstAt[series.Times[row].Key]]));
        HashSet<int> copies = [.. Enumerable.Range(0, series.Times.Length).Where(IsCopy)];
        TimePoint[] times = [.. copies.Order().Select(row => series.Times[row])];
        return series
            .Where(row => !copies.Contains(row))
            .WithNote(times, count => $"Left out {ShowCount(count, "row")} with the same time and values as another:");
    }
}
