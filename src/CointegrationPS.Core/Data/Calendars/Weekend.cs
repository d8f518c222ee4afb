using MathNet.Numerics;

namespace CointegrationPS.Data.Calendars;

/// <summary>The weekly closure of a market that is open round the clock.</summary>
internal sealed class Weekend
{
    private const double Week = WorkingDays.Week * TimePoint.MicrosecondsPerDay;

    /// <summary>A last point before a weekend, and the time until the next.</summary>
    private readonly (double Close, double Length) _latest;

    private Weekend((double, double) latest) => _latest = latest;

    /// <summary>Null unless most weeks close for the same time, of a day or more.</summary>
    public static Weekend? Of(TimePoint[] times, int[] rowsAfterGaps)
    {
        IGrouping<double, int>? usual = rowsAfterGaps
            .GroupBy(row => times[row].Key - times[row - 1].Key)
            .Where(alike => alike.Key is >= TimePoint.MicrosecondsPerDay and < Week / 2)
            .MaxBy(alike => alike.Count());
        if (usual is null)
        {
            return null;
        }

        Weekend weekend = new((times[usual.Last() - 1].Key, usual.Key));
        double weeks = (times[^1].Key - times[0].Key) / Week;
        return usual.Count(row => weekend.LiesBetween(times[row - 1], times[row])) >= Math.Max(2, weeks / 2)
            ? weekend
            : null;
    }

    /// <summary>Whether nothing else does. Summer time may move either end by an hour.</summary>
    public bool LiesBetween(TimePoint from, TimePoint to)
    {
        double late = Math.IEEERemainder(from.Key - _latest.Close, Week);
        double reopening = from.Key - late + _latest.Length;
        return Math.Max(Math.Abs(late), Math.Abs(to.Key - reopening)) <= TimeSpan.MicrosecondsPerHour;
    }

    /// <summary>The time itself, or else the next opening.</summary>
    public TimePoint Skip(TimePoint time)
    {
        double sinceClose = Euclid.Modulus(time.Key - _latest.Close, Week);
        return sinceClose > 0 && sinceClose < _latest.Length
            ? time with
            {
                Key = time.Key + _latest.Length - sinceClose,
            }
            : time;
    }
}
