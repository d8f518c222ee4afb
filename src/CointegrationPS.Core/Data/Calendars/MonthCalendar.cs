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
        time.Unit == TimeUnit.Date ? ((time.Date.Year * 12) + time.Date.Month - 1) / MonthsInUnit : time.Key;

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
