namespace CointegrationPS.Data.Calendars;

/// <summary>
/// The hours of a market that closes every day. In UTC they move with summer time, so there may be two openings and two
/// closings.
/// </summary>
internal sealed class TradingHours
{
    private const int FewestNights = 2;

    /// <summary>A break at another time than midnight takes more to tell from rows that are merely missing.</summary>
    private const int FewestBreaks = 8;

    private const double LeastDaysWithBreak = 0.6;

    private readonly HashSet<double> _openings;
    private readonly HashSet<double> _closings;

    private TradingHours(TimePoint[] times, int[] openingRows, bool closesAtNight)
    {
        TimePoint[][] sessions =
        [
            .. openingRows.Prepend(0).Zip(openingRows.Append(times.Length), (first, end) => times[first..end]),
        ];
        (int usualLength, int count) = sessions
            .CountBy(session => session.Length)
            .MaxBy(entry => (entry.Value, entry.Key));
        TimePoint[][] whole =
            2 * count > sessions.Length ? Array.FindAll(sessions, session => session.Length == usualLength) : [];
        All = [.. Usual(times).Union(whole.SelectMany(session => session.Select(time => time.Clock))).Order()];
        Latest = whole is [.., TimePoint[] last] ? [.. last.Select(time => time.Clock).Distinct().Order()] : All;
        _openings = [.. Usual(openingRows.Select(row => times[row])), .. whole.Select(session => session[0].Clock)];
        _closings =
        [
            .. Usual(openingRows.Select(row => times[row - 1])),
            .. whole.Select(session => session[^1].Clock),
        ];
        ClosesAtNight = closesAtNight;
    }

    /// <summary>Whether a session lies within one date.</summary>
    public bool ClosesAtNight { get; }

    /// <summary>The times of day that usually have a point, in either half of the year.</summary>
    public double[] All { get; }

    /// <summary>Those of the last whole session.</summary>
    public double[] Latest { get; }

    /// <summary>Null for a market that does not close every day.</summary>
    public static TradingHours? Of(TimePoint[] times, int[] rowsAfterGaps)
    {
        bool StartsDate(int row) => WorkingDays.DayOf(times[row]) != WorkingDays.DayOf(times[row - 1]);
        int[] mornings = [.. Enumerable.Range(1, times.Length - 1).Where(StartsDate)];
        if (mornings.Length >= FewestNights && 2 * rowsAfterGaps.Count(StartsDate) > mornings.Length)
        {
            return new(times, mornings, closesAtNight: true);
        }

        int[] afterBreaks =
        [
            .. rowsAfterGaps
                .GroupBy(row => (times[row - 1].Clock, times[row].Clock))
                .Where(alike => alike.Count() >= Math.Max(FewestBreaks, WorkingDays.LeastUsualShare * mornings.Length))
                .SelectMany(alike => alike)
                .Order(),
        ];
        return afterBreaks.Length > LeastDaysWithBreak * mornings.Length
            ? new(times, afterBreaks, closesAtNight: false)
            : null;
    }

    public bool IsClosedBetween(TimePoint from, TimePoint to) =>
        _closings.Contains(from.Clock) && _openings.Contains(to.Clock);

    /// <summary>The place among all hours of this one, or of the last before it.</summary>
    public int Rank(TimePoint time) =>
        Array.BinarySearch(All, time.Clock) is int found and >= 0 ? found : ~Array.BinarySearch(All, time.Clock) - 1;

    private static IEnumerable<double> Usual(IEnumerable<TimePoint> times)
    {
        KeyValuePair<double, int>[] counts = [.. times.CountBy(time => time.Clock)];
        int most = counts.Max(count => count.Value);
        return counts.Where(count => count.Value >= WorkingDays.LeastUsualShare * most).Select(count => count.Key);
    }
}
