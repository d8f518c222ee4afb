using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Data.Calendars;

/// <summary>
/// The rule by which a series' times follow each other. Trend, seasons, gaps, the monitor, forecasts and panels all go
/// by it, and never by counting rows.
/// </summary>
internal abstract class Calendar
{
    /// <summary>Regular steps that differ by more are of different frequencies. Business days are 1.4 days apart.</summary>
    private const double SameFrequency = 1.5;

    /// <summary>Fewer times cannot show their step.</summary>
    private const int FewestForStep = 4;

    /// <summary>That of the periods: monthly dates are months.</summary>
    public TimeUnit Unit { get; private set; }

    /// <summary>In the keys of that unit; null if the times do not show one.</summary>
    private double? UsualStep { get; set; }

    /// <summary>One step in words, as so many of a unit.</summary>
    public abstract (double Count, string Unit) Step { get; }

    /// <summary>Whether a day has several points, so that a stamp is an instant.</summary>
    public virtual bool IsWithinDays => false;

    public static Calendar Of(TimePoint[] times)
    {
        TimePoint[] periods = Frequency.ToDaysOrPeriods(times);
        double? step = RegularStep(periods);
        Calendar calendar = (periods[0].Unit, step) switch
        {
            (_, null) => new EvenCalendar(times, null),
            (TimeUnit.Date, TimePoint.MicrosecondsPerDay) => new DayCalendar(times),
            (TimeUnit.Date, < TimePoint.MicrosecondsPerDay) when TimePoint.MicrosecondsPerDay % step == 0 =>
                new ClockCalendar(times, step.Value),
            (TimeUnit.Month or TimeUnit.Quarter, _) => new MonthCalendar(
                times,
                periods[0].Unit,
                (int)Math.Round(step.Value)
            ),
            (TimeUnit.Number, _) when times[0].Unit == TimeUnit.Date => new MonthCalendar(
                times,
                TimeUnit.Number,
                (int)Math.Round(step.Value)
            ),
            _ => new EvenCalendar(times, step),
        };
        (calendar.Unit, calendar.UsualStep) = (periods[0].Unit, times.Length < FewestForStep ? null : step);
        return calendar;
    }

    public bool Matches(Calendar other) =>
        Unit == other.Unit
        && !(UsualStep > SameFrequency * other.UsualStep || other.UsualStep > SameFrequency * UsualStep);

    /// <summary>The period of each time, by which series are set side by side.</summary>
    public virtual double[] Periods(TimePoint[] times) =>
        Array.ConvertAll(Frequency.ToDaysOrPeriods(times), period => period.Key);

    /// <summary>
    /// The steps from one time to a later one: 1 if nothing is missing, and 0 for a stray within one period.
    /// </summary>
    public abstract long Advance(TimePoint from, TimePoint to);

    public abstract TimePoint Next(TimePoint time);

    /// <summary>The same for all stamps that stand for one period.</summary>
    public virtual double PeriodOf(TimePoint time) => time.Key;

    /// <summary>The stamp as this series writes it; null if it is none of this calendar's.</summary>
    public virtual TimePoint? Stamp(TimePoint time) => time;

    /// <summary>The quarter, month or day of the week; null if the calendar has no seasons of its own.</summary>
    public virtual (int Number, string Name)? SeasonOf(TimePoint time) => null;

    /// <summary>The steps from the first time to each.</summary>
    public long[] Positions(TimePoint[] times)
    {
        long[] positions = new long[times.Length];
        for (int row = 1; row < times.Length; row++)
        {
            positions[row] = positions[row - 1] + Advance(times[row - 1], times[row]);
        }

        return positions;
    }

    public TimePoint[] After(TimePoint last, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => last = Next(last))];

    /// <summary>A number of steps as a stretch of time, such as "3.2 months".</summary>
    public string Duration(double steps) => $"{Show(steps * Step.Count, 2)} {Step.Unit}";

    /// <summary>The shortest step that is common, if nearly all steps are multiples of it.</summary>
    private static double? RegularStep(TimePoint[] times)
    {
        if (times.Length < 2)
        {
            return null;
        }

        double[] steps = Vectors.Differences(Array.ConvertAll(times, time => time.Key));
        double shortest = ArrayStatistics.OrderStatisticInplace(steps, 1 + (steps.Length / 4));
        (double sum, int count) = (0, 0);
        foreach (double step in steps)
        {
            (sum, count) = Math.Abs(step - shortest) < 0.3 * shortest ? (sum + step, count + 1) : (sum, count);
        }

        // Decimal years are rounded, and weekly dates move with holidays, so then the mean step is the truer one.
        double usual =
            times[0].Unit == TimeUnit.Date && shortest < 2 * TimePoint.MicrosecondsPerDay ? shortest : sum / count;
        int multiples = steps.Count(step =>
            step > 0.5 * usual && Math.Abs((step / usual) - Math.Round(step / usual)) < 0.2
        );
        return multiples >= 0.9 * steps.Length ? usual : null;
    }
}
