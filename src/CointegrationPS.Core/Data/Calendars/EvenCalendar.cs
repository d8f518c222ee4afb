namespace CointegrationPS.Data.Calendars;

/// <summary>
/// Rows, years, weeks and any other even step. Times with no regular step are taken one after another.
/// </summary>
internal sealed class EvenCalendar(TimePoint[] times, double? step) : Calendar
{
    private readonly TimePoint _origin = times[0];
    private readonly double _usual = step ?? (times.Length > 1 ? Frequency.UsualStep(times) : 1);
    private readonly bool _areYears = times[0] is { Unit: TimeUnit.Number, Key: >= 1000 } && times[^1].Key <= 2200;

    public override (double Count, string Unit) Step =>
        step is null ? (1, "points")
        : _origin.Unit == TimeUnit.Date ? (Days < 6.5 ? (Days, "days") : (Math.Round(Days) / 7, "weeks"))
        : _areYears ? (_usual, "years")
        : (1, "points");

    public override bool IsWithinDays => _origin.Unit == TimeUnit.Date && Days < 0.9;

    private double Days => _usual / TimePoint.MicrosecondsPerDay;

    /// <summary>Dates move by whole days, where the mean step need not be one.</summary>
    private double Stride =>
        _origin.Unit == TimeUnit.Date && Days > 1.5 ? Math.Round(Days) * TimePoint.MicrosecondsPerDay : _usual;

    public override long Advance(TimePoint from, TimePoint to) =>
        step is null ? 1 : (long)Math.Round((to.Key - from.Key) / _usual);

    public override TimePoint Next(TimePoint time) =>
        new(time.Unit, time.Key + (time.Unit == TimeUnit.Number ? Stride : Math.Round(Stride)));

    public override double PeriodOf(TimePoint time) =>
        step is not null && time.Unit == TimeUnit.Date && !IsWithinDays
            ? Math.Round((time.Key - _origin.Key) / Stride)
            : time.Key;
}
