using CointegrationPS.Data.Calendars;

namespace CointegrationPS.Data;

/// <summary>
/// Several series on one row of dates. Whatever sets series side by side does it here: two stamps are one date if they
/// stand for the same period.
/// </summary>
internal sealed class Grid
{
    /// <summary>The series are in time order, and of one frequency.</summary>
    public Grid(IReadOnlyList<Sample> series)
    {
        double[][] periods = [.. series.Select(sample => sample.Calendar.Periods(sample.Times))];
        Dictionary<double, TimePoint> stamps = [];
        foreach ((double[] own, Sample sample) in periods.Zip(series))
        {
            for (int row = 0; row < own.Length; row++)
            {
                stamps.TryAdd(own[row], sample.Times[row]);
            }
        }

        double[] all = [.. stamps.Keys.Order()];
        Dates = Array.ConvertAll(all, period => stamps[period]);
        Places = Array.ConvertAll(periods, own => CommonRows(all, own).First);
    }

    /// <summary>Each as the first series that has it writes it.</summary>
    public TimePoint[] Dates { get; }

    /// <summary>For each series, where each of its rows lies among the dates.</summary>
    public int[][] Places { get; }

    /// <summary>The sets of series that can share a grid, the largest first.</summary>
    public static Sample[][] ByFrequency(IEnumerable<Sample> series) =>
        [
            .. series
                .GroupBy(sample =>
                    (sample.TimeAt(0).Unit, Math.Round(sample.Calendar.Step.Count, 1), sample.Calendar.Step.Unit)
                )
                .Select(alike => alike.ToArray())
                .OrderByDescending(alike => alike.Length),
        ];

    /// <summary>The rows of two series that stand for the same periods; null if their frequencies differ.</summary>
    public static (int[] First, int[] Second)? Pair(TimePoint[] first, TimePoint[] second)
    {
        (Calendar one, Calendar other) = (Calendar.Of(first), Calendar.Of(second));
        return one.Matches(other) ? CommonRows(one.Periods(first), other.Periods(second)) : null;
    }

    /// <summary>Where two rising lists have the same entry.</summary>
    public static (int[] First, int[] Second) CommonRows<T>(T[] first, T[] second)
        where T : IComparable<T>
    {
        (List<int> inFirst, List<int> inSecond) = ([], []);
        for (int i = 0, j = 0; i < first.Length && j < second.Length; )
        {
            int order = first[i].CompareTo(second[j]);
            if (order == 0)
            {
                inFirst.Add(i);
                inSecond.Add(j);
            }

            i += order <= 0 ? 1 : 0;
            j += order >= 0 ? 1 : 0;
        }

        return ([.. inFirst], [.. inSecond]);
    }
}
