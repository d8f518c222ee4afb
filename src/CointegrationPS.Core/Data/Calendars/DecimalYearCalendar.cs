namespace CointegrationPS.Data.Calendars;

/// <summary>Equal parts of a year, written as rounded fractions such as 1990.083.</summary>
internal sealed class DecimalYearCalendar : Calendar
{
    private const int MostParts = 53;

    /// <summary>In parts: how far rounding, or months of unequal length, may move a stamp.</summary>
    private const double Slack = 0.25;

    /// <summary>In years: what adding up twelfths may leave a whole year short by.</summary>
    private const double Noise = 1e-4;

    private readonly int _parts;

    /// <summary>Where in its part a stamp lies: 0 at the start, and a half in the middle.</summary>
    private readonly double _phase;

    /// <summary>For each part of the year, its latest stamp.</summary>
    private readonly Dictionary<long, TimePoint> _latest = [];

    private readonly int? _decimals;

    private DecimalYearCalendar(TimePoint[] times, int parts)
    {
        double first = times[0].Key * parts;
        (_parts, _phase, _decimals) = (parts, first - Math.Floor(first + Slack), EvenCalendar.DecimalsOf(times));
        Array.ForEach(times, time => _latest[(long)PeriodOf(time) % parts] = time);

        // Month ends pass for the starts of the next months, but December's, such as 2012.997, gives them away.
        HasPlainPeriods =
            parts is 4 or 12 && times.All(time => Math.Floor(PeriodOf(time) / parts) == Math.Floor(time.Key + Noise));
    }

    public override (double Count, string Unit) Step => (1.0 / _parts, "years");

    public override string Division => $"1/{_parts} of a year";

    /// <summary>Whether its parts are the months or quarters.</summary>
    public bool HasPlainPeriods { get; }

    public TimePoint AsPlainPeriod(TimePoint time) =>
        new(_parts == 4 ? TimeUnit.Quarter : TimeUnit.Month, PeriodOf(time));

    public static DecimalYearCalendar? Find(TimePoint[] times, double step)
    {
        if (!Period.AreYears(times) || Math.Round(1 / step) is not (>= 2 and <= MostParts and double parts))
        {
            return null;
        }

        DecimalYearCalendar calendar = new(times, (int)parts);
        bool IsInPlace(TimePoint time) =>
            Math.Abs((time.Key * parts) - calendar._phase - calendar.PeriodOf(time)) < Slack;

        // Weeks slip through the year by a day, which a short series shows only in the last decimals.
        bool mayBeWeeks = parts is 13 or 26 or 52 or 53;
        return times.All(IsInPlace) && (!mayBeWeeks || calendar.RepeatsEachYear(times)) ? calendar : null;
    }

    public override long Advance(TimePoint from, TimePoint to) => (long)(PeriodOf(to) - PeriodOf(from));

    /// <summary>Written as the data write that part of the year.</summary>
    public override TimePoint Next(TimePoint time)
    {
        long period = (long)PeriodOf(time) + 1;
        double year = _latest.TryGetValue(period % _parts, out TimePoint like)
            ? like.Key + ((period - PeriodOf(like)) / _parts)
            : (period + _phase) / _parts;
        return new(TimeUnit.Number, _decimals is int decimals ? Math.Round(year, decimals) : year);
    }

    public override double PeriodOf(TimePoint time) => Math.Round((time.Key * _parts) - _phase);

    private bool RepeatsEachYear(TimePoint[] times) =>
        times.Length > _parts
        && times.All(time =>
            Math.Abs(Math.IEEERemainder(time.Key - _latest[(long)PeriodOf(time) % _parts].Key, 1)) < 1e-6
        );
}
