using CointegrationPS.Import.Text;
using static System.TimeSpan;

namespace CointegrationPS.Import.Columns;

/// <summary>Stamps that stand for days mean their dates as written. Only times within a day are instants.</summary>
internal static class UtcOffsets
{
    public static SpelledTime?[] Settle(SpelledTime?[] times, bool areData)
    {
        if (!times.Any(time => time is { OffsetTicks: not 0 }))
        {
            return times;
        }

        times = MendChangeOfClocks(times);
        SpelledTime[] stamps = [.. times.OfType<SpelledTime>()];
        bool areMidnights = stamps.All(stamp => stamp.ClockTicks % TicksPerDay == 0);
        bool areDaily =
            stamps.All(stamp => stamp.ClockTicks == stamps[0].ClockTicks)
            || stamps.DistinctBy(stamp => (stamp.Year, stamp.Part, stamp.Day)).Count() == stamps.Length;
        bool standForDays = stamps[0].IsLocal
            ? areMidnights
            : areData && (areMidnights || (areDaily && stamps.Length > 3));
        return standForDays ? times : Array.ConvertAll(times, time => time?.ToUtc());
    }

    /// <summary>
    /// When the clocks change, a feed may stamp its daily bars an hour off, and so on the day before. That lasts a day,
    /// or the whole winter if the bars keep their time in UTC.
    /// </summary>
    private static SpelledTime?[] MendChangeOfClocks(SpelledTime?[] times)
    {
        SpelledTime[] stamps = [.. times.OfType<SpelledTime>()];
        long[] clocks = Array.ConvertAll(stamps, stamp => stamp.ClockTicks);
        bool keepUtc = stamps.All(stamp =>
            (stamp.ToUtc().ClockTicks - stamps[0].ToUtc().ClockTicks) % TicksPerDay == 0
        );
        (long usual, int count) =
            keepUtc && clocks.Contains(0)
                ? new(0, clocks.Length)
                : clocks.CountBy(clock => clock).MaxBy(entry => entry.Value);
        long Lag(long clock) => (long)Math.IEEERemainder(usual - clock, TicksPerDay);
        bool areDaily = count >= 0.9 * clocks.Length && clocks.All(clock => Math.Abs(Lag(clock)) is 0 or TicksPerHour);
        SpelledTime? OnItsDay(SpelledTime? time) =>
            time is { IsLocal: false, ClockTicks: long clock } && clock + Lag(clock) != usual
                ? time?.Ahead(Lag(clock))
                : time;
        return areDaily ? Array.ConvertAll(times, OnItsDay) : times;
    }
}
