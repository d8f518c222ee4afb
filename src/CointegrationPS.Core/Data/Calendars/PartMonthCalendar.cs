namespace CointegrationPS.Data.Calendars;

/// <summary>Half months, ten-day periods, or any other few days that recur in each month.</summary>
internal sealed class PartMonthCalendar : Calendar
{
    private const int MostParts = 4;
    private const int FewestMonths = 3;
    private const double DaysInMonth = 365.25 / 12;

    /// <summary>Weekends and holidays move some dates off their day.</summary>
    private const double LeastOnTheirDay = 0.6;

    private readonly DayOfMonth[] _days;

    private PartMonthCalendar(DayOfMonth[] days) =>
        (_days, UsualStep) = (days, DaysInMonth / days.Length * TimePoint.MicrosecondsPerDay);

    public override (double Count, string Unit) Step => (1.0 / _days.Length, "months");

    public override string Division =>
        _days.Length switch
        {
            2 => "half month",
            3 => "third of a month",
            _ => "quarter of a month",
        };

    /// <summary>Null unless the months have the same few days.</summary>
    public static PartMonthCalendar? Find(TimePoint[] times)
    {
        DateTime[][] months =
        [
            .. times.Select(time => time.Date).GroupBy(Frequency.MonthOf).Select(month => month.ToArray()),
        ];

        // Rows may be missing, so the fullest months count, if they are not rare.
        int parts = months.Select(month => month.Length).OrderDescending().ElementAt(months.Length / 4);
        DateTime[][] whole = Array.FindAll(months, month => month.Length == parts);
        if (parts is < 2 or > MostParts || whole.Length < Math.Max(FewestMonths, months.Length / 5))
        {
            return null;
        }

        DayOfMonth[] days =
        [
            .. Enumerable.Range(0, parts).Select(part => new DayOfMonth(Array.ConvertAll(whole, month => month[part]))),
        ];
        return days.All(day => day.Share >= LeastOnTheirDay) ? new(days) : null;
    }

    public override long Advance(TimePoint from, TimePoint to) => (long)(PeriodOf(to) - PeriodOf(from));

    public override TimePoint Next(TimePoint time) =>
        TimePoint.FromDate(DateOf((int)PeriodOf(time) + 1) + time.Date.TimeOfDay);

    /// <summary>The part whose usual day is nearest, counted from the year 0.</summary>
    public override double PeriodOf(TimePoint time) =>
        Enumerable
            .Range((Frequency.MonthOf(time.Date) * _days.Length) - 1, _days.Length + 2)
            .MinBy(period => (DateOf(period) - time.Date.Date).Duration());

    private DateTime DateOf(int period)
    {
        (int month, int part) = Math.DivRem(period, _days.Length);
        return _days[part].In(new DateTime(Math.Clamp(month / 12, 1, 9999), (month % 12) + 1, 1));
    }
}
