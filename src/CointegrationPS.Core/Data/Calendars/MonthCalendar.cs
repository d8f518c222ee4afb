namespace CointegrationPS.Data.Calendars;

/// <summary>Months, quarters or years, written as such or as dates. A step is so many of that unit.</summary>
internal sealed class MonthCalendar(TimePoint[] times, TimeUnit unit, int step) : Calendar
{
    private static readonly string[] Months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".Split(' ');

    private bool? _nearEdges;

    public override (double Count, string Unit) Step => (step, Frequency.Plural(unit));

    private bool NearEdges => _nearEdges ??= times.All(IsNearAnEdge);

    /// <summary>Only of dates.</summary>
    private DayOfMonth Day => field ??= new(Array.ConvertAll(times, time => time.Date));

    private int MonthsInUnit =>
        unit switch
        {
            TimeUnit.Month => 1,
            TimeUnit.Quarter => 3,
            _ => 12,
        };

    public override long Advance(TimePoint from, TimePoint to) =>
        (long)Math.Round((PeriodOf(to) - PeriodOf(from)) / step);

    public override TimePoint Next(TimePoint time) =>
        time.Unit == TimeUnit.Date ? Written(time.Date.AddMonths(step * MonthsInUnit)) : new(unit, time.Key + step);

    public override double PeriodOf(TimePoint time) =>
        time.Unit == TimeUnit.Date ? Frequency.MonthOf(time.Date) / MonthsInUnit : time.Key;

    public override TimePoint? Stamp(TimePoint time)
    {
        if (time.Unit != TimeUnit.Date)
        {
            return time;
        }

        int toUsualMonth = ((times[0].Date.Month - 1) % MonthsInUnit) - ((time.Date.Month - 1) % MonthsInUnit);
        return NearEdges && !IsNearAnEdge(time) ? null
            : Day.IsFixed ? Written(time.Date.AddMonths(toUsualMonth))
            : time;
    }

    /// <summary>
    /// In a cycle such as every fourth month, the stamp of the cycle's month in the same quarter, or for a longer cycle
    /// in the same year. Monitors of version 1.1.0 hold such rows at another month of that span.
    /// </summary>
    public TimePoint OnCycle(TimePoint time)
    {
        if (unit != TimeUnit.Month || time.Unit != TimeUnit.Date || step <= 3)
        {
            return time;
        }

        (int own, int span) = (Frequency.MonthOf(time.Date), step < 12 ? 3 : 12);
        int month = Enumerable
            .Range(own - (own % span), span)
            .FirstOrDefault(other => (other - Frequency.MonthOf(times[^1].Date)) % step == 0, own);
        return month == own ? time : Written(time.Date.AddMonths(month - own));
    }

    public override (int Number, string Name)? SeasonOf(TimePoint time)
    {
        int season = (int)PeriodOf(time) % (12 / MonthsInUnit);
        return unit switch
        {
            TimeUnit.Month => (season, Months[season]),
            TimeUnit.Quarter => (season, $"Q{season + 1}"),
            _ => null,
        };
    }

    /// <summary>The first or last working day of a month may be a few days from its edge.</summary>
    private static bool IsNearAnEdge(TimePoint time) => time.Unit == TimeUnit.Date && time.Date.Day is <= 4 or >= 25;

    private TimePoint Written(DateTime month) => TimePoint.FromDate(Day.In(month) + times[0].Date.TimeOfDay);
}
