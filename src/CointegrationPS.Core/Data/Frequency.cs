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
        double[] steps = Vectors.Differences(Array.ConvertAll(ToPeriods(times), time => time.Key));
        double usual = MathNet.Numerics.Statistics.Statistics.Median(steps);
        if (steps.Count(step => Math.Abs(step - usual) < 0.2 * usual) < 0.6 * steps.Length)
        {
            return [];
        }

        double longest =
            times[0].Unit == TimeUnit.Date && usual == TimePoint.MicrosecondsPerDay ? 7 * usual : 1.5 * usual;
        return [.. Enumerable.Range(1, steps.Length).Where(i => steps[i - 1] > longest)];
    }
}
