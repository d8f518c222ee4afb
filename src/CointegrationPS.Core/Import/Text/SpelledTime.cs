using CointegrationPS.Data;

namespace CointegrationPS.Import.Text;

/// <summary>
/// A time as one cell spells it, before the column has settled the order of day and month and the century of short
/// years. If the order is open, Year, Part and Day hold the third, first and second number as written.
/// </summary>
internal readonly record struct SpelledTime(TimeUnit Unit, int Year, int Part = 1, int Day = 1, long ClockTicks = 0)
{
    public bool ShortYear { get; init; }

    public bool OrderIsOpen { get; init; }

    /// <summary>Dates with dots are day first, unless the column shows otherwise.</summary>
    public bool IsDotted { get; init; }

    /// <summary>The middle one of three months, such as Jan - Mar or DJF.</summary>
    public bool IsSpan { get; init; }

    /// <summary>Such as 20-01-15.</summary>
    public bool YearMayLead { get; init; }

    /// <summary>How far the clock is ahead of UTC, until the column has settled whether that counts.</summary>
    public long OffsetTicks { get; init; }

    /// <summary>The clock is this machine's, as in a DateTime of local kind, and not one that somebody wrote.</summary>
    public bool IsLocal { get; init; }

    /// <summary>Whether the column has settled that the offset counts.</summary>
    public bool IsInUtc { get; init; }

    public static SpelledTime Of(DateTime date) =>
        new(TimeUnit.Date, date.Year, date.Month, date.Day, date.TimeOfDay.Ticks)
        {
            OffsetTicks = date.Kind == DateTimeKind.Local ? TimeZoneInfo.Local.GetUtcOffset(date).Ticks : 0,
            IsLocal = date.Kind == DateTimeKind.Local,
        };

    /// <summary>
    /// Stamps that stand for days mean their dates as written. Only times within a day are instants, in UTC.
    /// </summary>
    public static void SettleOffsets(SpelledTime?[] times, bool areData)
    {
        if (!times.Any(time => time is { OffsetTicks: not 0 }))
        {
            return;
        }

        MendChangeOfClocks(times);
        SpelledTime[] stamps = [.. times.OfType<SpelledTime>()];
        bool areMidnights = stamps.All(stamp => stamp.ClockTicks % TimeSpan.TicksPerDay == 0);
        bool areDaily =
            stamps.Length > 3
            && (
                stamps.All(stamp => stamp.ClockTicks == stamps[0].ClockTicks)
                || stamps.DistinctBy(stamp => (stamp.Year, stamp.Part, stamp.Day)).Count() == stamps.Length
            );
        bool standForDays = stamps[0].IsLocal ? areMidnights : areData && (areMidnights || areDaily);
        for (int i = 0; !standForDays && i < times.Length; i++)
        {
            times[i] = times[i] is SpelledTime time
                ? time with
                {
                    ClockTicks = time.ClockTicks - time.OffsetTicks,
                    IsInUtc = true,
                }
                : null;
        }
    }

    /// <summary>
    /// When the clocks change, a feed may stamp its daily bars an hour off, and so on the day before. That lasts a day,
    /// or the whole winter if the bars keep their time in UTC.
    /// </summary>
    private static void MendChangeOfClocks(SpelledTime?[] times)
    {
        SpelledTime[] stamps = [.. times.OfType<SpelledTime>()];
        long[] clocks = Array.ConvertAll(stamps, stamp => stamp.ClockTicks);
        bool keepUtc = stamps.All(stamp =>
            (stamp.ClockTicks - stamp.OffsetTicks - clocks[0] + stamps[0].OffsetTicks) % TimeSpan.TicksPerDay == 0
        );
        (long usual, int count) =
            keepUtc && clocks.Contains(0)
                ? new(0, clocks.Length)
                : clocks.CountBy(clock => clock).MaxBy(entry => entry.Value);
        long Error(long clock) => (long)Math.IEEERemainder(clock - usual, TimeSpan.TicksPerDay);
        bool areDaily =
            count >= 0.9 * clocks.Length && clocks.All(clock => Math.Abs(Error(clock)) is 0 or TimeSpan.TicksPerHour);
        for (int i = 0; areDaily && i < times.Length; i++)
        {
            if (times[i] is SpelledTime { IsLocal: false } time && time.ClockTicks - Error(time.ClockTicks) != usual)
            {
                times[i] = time with
                {
                    ClockTicks = time.ClockTicks - Error(time.ClockTicks),
                    OffsetTicks = time.OffsetTicks - Error(time.ClockTicks),
                };
            }
        }
    }

    public SpelledTime In(DateOrder order) =>
        !OrderIsOpen
            ? this
            : order switch
            {
                DateOrder.DayFirst => this with { Part = Day, Day = Part },
                DateOrder.MonthFirst => this,
                _ => YearMayLead ? this with { Year = Part, Part = Day, Day = Year } : this with { Part = 0 },
            };

    /// <summary>
    /// Null if there is no such date. Short years fall in the hundred years from <paramref name="firstYear"/>.
    /// </summary>
    public TimePoint? ToPoint(int firstYear)
    {
        int year = ShortYear ? firstYear + ((Year - (firstYear % 100) + 100) % 100) : Year;
        if (
            year is < 1 or > 9998
            || Part < 1
            || Part > (Unit == TimeUnit.Quarter ? 4 : 12)
            || Day < 1
            || Day > DateTime.DaysInMonth(year, Part)
        )
        {
            return null;
        }

        return Unit switch
        {
            TimeUnit.Number => new TimePoint(Unit, year),
            TimeUnit.Quarter => TimePoint.FromQuarter(year, Part),
            TimeUnit.Month => TimePoint.FromMonth(year, Part),
            _ => TimePoint.FromDate(new DateTime(Math.Max(0, new DateTime(year, Part, Day).Ticks + ClockTicks))) with
            {
                OffsetMinutes = (short)(OffsetTicks / TimeSpan.TicksPerMinute),
                IsInUtc = IsInUtc,
            },
        };
    }
}
