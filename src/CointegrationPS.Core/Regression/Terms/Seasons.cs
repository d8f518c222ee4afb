using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Regression.Terms;

/// <summary>
/// The season of each row: its quarter, month or day of the week, or its place in a cycle of a given length.
/// </summary>
internal sealed record Seasons(int[] OfRow, Func<int, string> Name)
{
    public const int LongestPeriod = 400;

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

        // A holiday is no step of the calendar, and would move a cycle of five off the days of the week.
        return calendar?.OfRow.Distinct().Count() == length
            ? calendar
            : new(
                Array.ConvertAll(sample.Positions, position =>
                    (int)((position + (sample.Shared?.Start ?? 0)) % length)
                ),
                season => $"season {season + 1}"
            );
    }

    /// <summary>Null if the times have no seasons.</summary>
    public static Seasons? FromCalendar(Sample sample)
    {
        if (sample.Calendar.SeasonOf(sample.TimeAt(0)) is null)
        {
            return null;
        }

        (int Number, string Name)[] seasons = Array.ConvertAll(sample.Times, time =>
            sample.Calendar.SeasonOf(time)!.Value
        );
        Dictionary<int, string> names = seasons.Distinct().ToDictionary();
        return names.Count > 1
            ? new Seasons(Array.ConvertAll(seasons, season => season.Number), season => names[season])
            : null;
    }
}
