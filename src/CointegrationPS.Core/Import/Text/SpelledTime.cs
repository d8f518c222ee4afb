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

    /// <summary>The same instant, on a clock that is so much further ahead.</summary>
    public SpelledTime Ahead(long ticks) =>
        this with
        {
            ClockTicks = ClockTicks + ticks,
            OffsetTicks = OffsetTicks + ticks,
        };

    public SpelledTime ToUtc() => this with { ClockTicks = ClockTicks - OffsetTicks, IsInUtc = true };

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
        bool hasPeriod = year is >= 1 and <= 9998 && Part >= 1 && Part <= (Unit == TimeUnit.Quarter ? 4 : 12);
        if (!hasPeriod || Day < 1 || Day > DateTime.DaysInMonth(year, Part))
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
