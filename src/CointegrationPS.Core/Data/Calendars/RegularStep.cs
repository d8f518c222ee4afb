using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Data.Calendars;

/// <summary>The step by which times usually follow each other.</summary>
internal static class RegularStep
{
    /// <summary>
    /// Steps within this share of the shortest common one are that step, moved by a holiday or by rounding.
    /// </summary>
    private const double Alike = 0.3;

    /// <summary>A longer step is a gap if it is within so many steps of a whole number of them.</summary>
    private const double NearWhole = 0.2;

    /// <summary>A few strays do not make a series irregular.</summary>
    private const double LeastRegularShare = 0.9;

    /// <summary>The shortest step that is common, if nearly all steps are multiples of it.</summary>
    public static double? Of(TimePoint[] times)
    {
        if (times.Length < 2)
        {
            return null;
        }

        double[] steps = Vectors.Differences(Array.ConvertAll(times, time => time.Key));
        double shortest = ArrayStatistics.OrderStatisticInplace(steps, 1 + (steps.Length / 4));

        // Decimal years are rounded, and weekly dates move with holidays, so then the mean step is the truer one.
        double usual =
            times[0].Unit == TimeUnit.Date && shortest < 2 * TimePoint.MicrosecondsPerDay
                ? shortest
                : steps
                    .Where(step => Math.Abs(step - shortest) < Alike * shortest)
                    .DefaultIfEmpty(double.NaN)
                    .Average();
        int multiples = steps.Count(step =>
            step > usual / 2 && Math.Abs((step / usual) - Math.Round(step / usual)) < NearWhole
        );
        return multiples >= LeastRegularShare * steps.Length ? usual : null;
    }
}
