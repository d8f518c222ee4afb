namespace CointegrationPS.Data.Calendars;

/// <summary>Rows, years and any other even step. Times with no regular step are taken one after another.</summary>
internal sealed class EvenCalendar(TimePoint[] times, double? step) : Calendar
{
    private const int MostDecimals = 9;

    private readonly bool _areDates = times[0].Unit == TimeUnit.Date;
    private readonly bool _areYears = Period.AreYears(times);
    private readonly double _usual = step ?? (times.Length > 1 ? Frequency.UsualStep(times) : 1);
    private readonly int? _decimals = DecimalsOf(times);

    public override (double Count, string Unit) Step =>
        step is null ? (1, "points")
        : _areDates ? (Days, "days")
        : _areYears ? (_usual, "years")
        : (1, "points");

    /// <summary>Daily stamps whose hour varies can be a little less than a day apart.</summary>
    public override bool IsWithinDays => _areDates && Days < 0.9;

    private double Days => _usual / TimePoint.MicrosecondsPerDay;

    /// <summary>Those to which the latest numbers are rounded; null if they are not.</summary>
    public static int? DecimalsOf(TimePoint[] times) =>
        Enumerable
            .Range(0, MostDecimals + 1)
            .Cast<int?>()
            .FirstOrDefault(decimals =>
                times.TakeLast(100).All(time => Math.Round(time.Key, decimals!.Value) == time.Key)
            );

    public override long Advance(TimePoint from, TimePoint to) =>
        step is null ? 1 : (long)Math.Round((to.Key - from.Key) / _usual);

    /// <summary>Dates move by whole days, where the mean step need not be one.</summary>
    public override TimePoint Next(TimePoint time)
    {
        double next =
            time.Key + (_areDates && Math.Round(Days) > 1 ? Math.Round(Days) * TimePoint.MicrosecondsPerDay : _usual);
        return new(time.Unit, _decimals is int decimals ? Math.Round(next, decimals) : next);
    }

    public override double PeriodOf(TimePoint time) =>
        step is not null && _areDates && !IsWithinDays ? Advance(times[0], time) : time.Key;
}
