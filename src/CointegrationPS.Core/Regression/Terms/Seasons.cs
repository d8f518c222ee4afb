using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Terms;

/// <summary>
/// The season of each row: its quarter, month or day of the week, or its place in a cycle of a given length.
/// </summary>
internal sealed record Seasons(int[] OfRow, Func<int, string> Name)
{
    public const int LongestPeriod = 400;
    private static readonly string[] Months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".Split(' ');
    private static readonly string[] Days = "Mon Tue Wed Thu Fri Sat Sun".Split(' ');

    public static Seasons Of(Sample sample, int? period)
    {
        Seasons? calendar = FromCalendar(sample);
        if (period is not int length)
        {
            return calendar
                ?? throw new CointegrationException(
                    ErrorId.InvalidArgument,
                    $"-Seasonal needs quarters, months or days, and the times are such as {sample.TimeAt(0)}. "
                        + "Give the number of seasons with -Period, or leave -Seasonal out."
                );
        }

        Require.Between("Period", length, 2, LongestPeriod);

        // The calendar is right across gaps, where counting rows is not.
        return calendar?.OfRow.Distinct().Count() == length
            ? calendar
            : new([.. Enumerable.Range(0, sample.Length).Select(row => row % length)], season =>
                $"season {season + 1}"
            );
    }

    /// <summary>Null if the times have no seasons.</summary>
    public static Seasons? FromCalendar(Sample sample)
    {
        TimePoint[] times = Frequency.ToPeriods(sample.Times);
        Seasons? seasons = times[0].Unit switch
        {
            TimeUnit.Quarter => new(Array.ConvertAll(times, time => (int)time.Key % 4), season => $"Q{season + 1}"),
            TimeUnit.Month => new(Array.ConvertAll(times, time => (int)time.Key % 12), season => Months[season]),
            TimeUnit.Date when Frequency.UsualStep(times) == TimePoint.MicrosecondsPerDay => new(
                Array.ConvertAll(times, time => ((int)time.Date.DayOfWeek + 6) % 7),
                season => Days[season]
            ),
            _ => null,
        };
        return seasons?.OfRow.Distinct().Count() > 1 ? seasons : null;
    }
}
