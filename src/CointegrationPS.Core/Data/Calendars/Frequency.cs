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
        static bool AreClose((TimePoint Earlier, TimePoint Later) pair) =>
            pair.Later.Key - pair.Earlier.Key < FewestDaysInMonth * TimePoint.MicrosecondsPerDay
            || MonthOf(pair.Later.Date) == MonthOf(pair.Earlier.Date);

        if (times.Length < 2 || times[0].Unit != TimeUnit.Date || times.Zip(times.Skip(1)).Any(AreClose))
        {
            return times;
        }

        int[] months = Array.ConvertAll(times, time => MonthOf(time.Date));
        int[] apart = [.. months.Zip(months.Skip(1), (earlier, later) => later - earlier).Order()];

        // Every fourth month, or every eighteenth, is no run of quarters or years.
        bool hasNoCycle = times.Length < 4 || apart.Aggregate(0L, (a, b) => Euclid.GreatestCommonDivisor(a, b)) == 1;
        bool Fits(int length) => apart[0] >= length && (hasNoCycle || apart[apart.Length / 2] % length == 0);
        (TimeUnit unit, int length) =
            Fits(12) ? (TimeUnit.Number, 12)
            : Fits(3) ? (TimeUnit.Quarter, 3)
            : (TimeUnit.Month, 1);
        return Array.ConvertAll(months, month => new TimePoint(unit, month / length));
    }

    /// <summary>Counted from the year 0.</summary>
    public static int MonthOf(DateTime date) => (date.Year * 12) + date.Month - 1;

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
