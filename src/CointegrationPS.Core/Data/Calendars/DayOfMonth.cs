namespace CointegrationPS.Data.Calendars;

/// <summary>The rule that puts a series' stamps on their day of the month.</summary>
internal sealed class DayOfMonth
{
    private const int Last = 31;

    private readonly Func<DateTime, DateTime> _inMonth;

    /// <summary>The rule that gives most of the dates; among equals, the simplest.</summary>
    public DayOfMonth(DateTime[] dates)
    {
        int usual = dates.CountBy(date => date.Day).MaxBy(day => day.Value).Key;
        DayOfWeek weekday = dates.CountBy(date => date.DayOfWeek).MaxBy(day => day.Value).Key;
        Func<DateTime, DateTime> Rolled(int day, int direction, Func<DateTime, bool> isOpen) =>
            month =>
            {
                DateTime date = new(
                    month.Year,
                    month.Month,
                    Math.Min(day, DateTime.DaysInMonth(month.Year, month.Month))
                );
                while (!isOpen(date))
                {
                    date = date.AddDays(direction);
                }

                return date;
            };

        Func<DateTime, DateTime>[] fixedDays = [Rolled(Last, 0, _ => true), Rolled(usual, 0, _ => true)];
        Func<DateTime, DateTime>[] rules =
        [
            .. fixedDays,
            Rolled(Last, -1, WorkingDays.IsWeekday),
            Rolled(1, 1, date => WorkingDays.IsWeekday(date) && date.DayOfYear > 1),
            Rolled(1, 1, WorkingDays.IsWeekday),
            .. usual is > 2 and < 27
                ? [Rolled(usual, 1, WorkingDays.IsWeekday), Rolled(usual, -1, WorkingDays.IsWeekday)]
                : Array.Empty<Func<DateTime, DateTime>>(),
            .. Enumerable
                .Range(0, 4)
                .Select(week => Rolled(1 + (WorkingDays.Week * week), 1, date => date.DayOfWeek == weekday)),
            Rolled(Last, -1, date => date.DayOfWeek == weekday),
        ];
        int[] hits = Array.ConvertAll(rules, rule => dates.Count(date => rule(date) == date.Date));
        int best = Array.IndexOf(hits, hits.Max());
        (_inMonth, Share) = (rules[best], hits[best] / (double)dates.Length);
        IsFixed = best < fixedDays.Length && hits[best] == dates.Length;
    }

    /// <summary>Of the dates that it gives.</summary>
    public double Share { get; }

    /// <summary>Whether every date is on one day of its month, or on its last.</summary>
    public bool IsFixed { get; }

    /// <summary>At midnight.</summary>
    public DateTime In(DateTime month) => _inMonth(month);
}
