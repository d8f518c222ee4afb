using CointegrationPS.Numerics;
using MathNet.Numerics;

namespace CointegrationPS.Data.Calendars;

/// <summary>The frequency behind a column of times.</summary>
internal static class Frequency
{
    /// <summary>From the last business day of January to that of February, with a holiday.</summary>
    private const int FewestDaysInMonth = 25;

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
        (int step, int common) = (int.MaxValue, 0);
        for (int i = 1; i < times.Length && step > 0; i++)
        {
            int apart = Months(times[i]) - Months(times[i - 1]);
            step =
                times[i].Key - times[i - 1].Key < FewestDaysInMonth * TimePoint.MicrosecondsPerDay
                    ? 0
                    : Math.Min(step, apart);
            common = (int)Euclid.GreatestCommonDivisor(common, apart);
        }

        // Every fourth month, or every eighteenth, is no run of quarters or years.
        bool Fits(int length) => step >= length && (common == 1 || common % length == 0 || times.Length < 4);
        (TimeUnit unit, int months) =
            Fits(12) ? (TimeUnit.Number, 12)
            : Fits(3) ? (TimeUnit.Quarter, 3)
            : (TimeUnit.Month, 1);
        return step == 0 ? times : Array.ConvertAll(times, time => new TimePoint(unit, Months(time) / months));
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
}
