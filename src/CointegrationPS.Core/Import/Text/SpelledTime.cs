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

    /// <summary>Such as 20-01-15.</summary>
    public bool YearMayLead { get; init; }

    public static SpelledTime Of(DateTime date) =>
        new(TimeUnit.Date, date.Year, date.Month, date.Day, date.TimeOfDay.Ticks);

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
            _ => TimePoint.FromDate(new DateTime(Math.Max(0, new DateTime(year, Part, Day).Ticks + ClockTicks))),
        };
    }
}
