using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <param name="AcceptsRevisions">Whether corrected values replace those held.</param>
/// <param name="StaleAfter">The age of the latest point beyond which the feed counts as dead.</param>
internal sealed record UpdateOptions(bool AcceptsRevisions = false, TimeSpan? StaleAfter = null)
{
    public void Validate() =>
        Require.That(
            !(StaleAfter < TimeSpan.FromSeconds(1)),
            nameof(StaleAfter),
            StaleAfter?.TotalSeconds ?? 0,
            "at least 1 second. A bare number is read as ticks; for five days give '5' or (New-TimeSpan -Days 5)"
        );

    /// <summary>The age counts from the end of the latest point's period.</summary>
    public bool IsStale(Sample points)
    {
        if (StaleAfter is not TimeSpan limit)
        {
            return false;
        }

        TimePoint latest = points.Times[^1];
        Require.NotBoth(
            latest.Unit != TimeUnit.Date && points.Calendar.Step.Unit == "points",
            "-StaleAfter",
            "data whose times are no dates or calendar periods"
        );
        DateTime end = points.Calendar.IsWithinDays
            ? latest.Date
            : Period.Span(Frequency.ToPeriods(points.Times)[^1]).End;
        return DateTime.UtcNow - end > limit;
    }
}
