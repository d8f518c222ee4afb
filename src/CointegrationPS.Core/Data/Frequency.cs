using CointegrationPS.Numerics;

namespace CointegrationPS.Data;

/// <summary>The frequency behind a column of times.</summary>
internal static class Frequency
{
    /// <summary>
    /// Dates that come once a month, quarter or year become those periods, whatever day stands for them.
    /// </summary>
    public static TimePoint[] ToPeriods(TimePoint[] times)
    {
        if (times.Length < 2 || times[0].Unit != TimeUnit.Date)
        {
            return times;
        }

        int Months(TimePoint time) => (time.Date.Year * 12) + time.Date.Month - 1;
        int step = int.MaxValue;
        for (int i = 1; i < times.Length && step > 0; i++)
        {
            step =
                times[i].Key - times[i - 1].Key < 25 * TimePoint.MicrosecondsPerDay
                    ? 0
                    : Math.Min(step, Months(times[i]) - Months(times[i - 1]));
        }

        (TimeUnit unit, int months) =
            step >= 12 ? (TimeUnit.Number, 12)
            : step >= 3 ? (TimeUnit.Quarter, 3)
            : (TimeUnit.Month, 1);
        return step == 0 ? times : Array.ConvertAll(times, time => new TimePoint(unit, Months(time) / months));
    }

    /// <summary>
    /// The positions that follow a gap, if most steps are equal. Weekends and holidays in daily data are no gaps.
    /// </summary>
    public static int[] Gaps(TimePoint[] times)
    {
        TimePoint[] periods = ToPeriods(times);
        double[] steps = Vectors.Differences(Array.ConvertAll(periods, time => time.Key));
        if (RegularStep(periods) is not double usual)
        {
            return [];
        }

        double longest =
            times[0].Unit == TimeUnit.Date && usual == TimePoint.MicrosecondsPerDay ? 7 * usual : 1.5 * usual;
        return [.. Enumerable.Range(1, steps.Length).Where(i => steps[i - 1] > longest)];
    }

    /// <summary>
    /// As <see cref="ToPeriods"/>, and stamps that come once a day become their dates, whatever the hour.
    /// </summary>
    public static TimePoint[] ToDaysOrPeriods(TimePoint[] times)
    {
        TimePoint[] periods = ToPeriods(times);
        double Day(TimePoint time) =>
            Math.Floor(time.Key / TimePoint.MicrosecondsPerDay) * TimePoint.MicrosecondsPerDay;
        bool areDaily =
            periods is [{ Unit: TimeUnit.Date }, _, _, _, ..]
            && periods.Zip(periods.Skip(1)).All(pair => Day(pair.First) != Day(pair.Second));
        return areDaily ? Array.ConvertAll(periods, time => time with { Key = Day(time) }) : periods;
    }

    public static string Plural(TimeUnit unit) =>
        unit == TimeUnit.Number ? "years" : $"{unit.ToString().ToLowerInvariant()}s";

    /// <summary>The median distance between neighbouring keys; NaN for a single time.</summary>
    public static double UsualStep(TimePoint[] times) =>
        MathNet.Numerics.Statistics.ArrayStatistics.MedianInplace(
            Vectors.Differences(Array.ConvertAll(times, time => time.Key))
        );

    /// <summary>
    /// Whether two series of one unit keep clearly different regular steps, as daily and four-hour bars do.
    /// </summary>
    public static bool StepsDiffer(TimePoint[] first, TimePoint[] second) =>
        RegularStep(first) is double one
        && RegularStep(second) is double other
        && Math.Max(one, other) > 1.5 * Math.Min(one, other);

    /// <summary>Null unless most of at least three steps are alike.</summary>
    private static double? RegularStep(TimePoint[] times)
    {
        double usual = UsualStep(times);
        int alike = times
            .Zip(times.Skip(1))
            .Count(pair => Math.Abs(pair.Second.Key - pair.First.Key - usual) < 0.2 * usual);
        return times.Length > 3 && alike >= 0.6 * (times.Length - 1) ? usual : null;
    }

    /// <summary>A number of steps as a stretch of the calendar, such as "3.2 months".</summary>
    public static string Duration(Sample sample, double steps)
    {
        (double perStep, string unit) = StepOf(sample);
        return $"{Show(steps * perStep, 2)} {unit}";
    }

    public static (double PerStep, string Unit) StepOf(Sample sample)
    {
        TimePoint[] times = ToDaysOrPeriods(sample.Times);
        double step = UsualStep(times);
        double days = step / TimePoint.MicrosecondsPerDay;
        return times[0].Unit switch
        {
            TimeUnit.Quarter or TimeUnit.Month => (step, Plural(times[0].Unit)),
            TimeUnit.Number when times[0].Key >= 1000 && times[^1].Key <= 2200 => (step, "years"),
            TimeUnit.Date when days == 1 && times.All(time => time.Date.DayOfWeek != DayOfWeek.Sunday) => (
                1,
                "business days"
            ),
            TimeUnit.Date => days >= 7 ? (days / 7, "weeks")
            : days >= 1 ? (days, "days")
            : (24 * days, "hours"),
            _ => (1, "points"),
        };
    }
}
