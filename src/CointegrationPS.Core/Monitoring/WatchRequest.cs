using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <summary>
/// What one run asks of a monitor. A limit, a known relation or an exclusion that is given stays in the state.
/// </summary>
internal sealed record WatchRequest
{
    private const int LongestHorizon = 1_000_000;

    /// <summary>One late release is no dead feed; a second that is missing is.</summary>
    private const double StepsUntilOverdue = 2.5;

    private const double StepsBehind = 4.5;

    /// <summary>Daily figures may be published once a week, and markets close for a week of holidays.</summary>
    private static readonly TimeSpan LongestPauseOfDays = TimeSpan.FromDays(12);

    private static readonly TimeSpan LongestPauseOfHours = TimeSpan.FromDays(5);

    /// <summary>Whether corrected values replace those held.</summary>
    public bool AcceptsRevisions { get; init; } = true;

    /// <summary>
    /// Whether the latest points are kept out of a new history and judged at once, or a break that has just happened
    /// would become part of the relation.
    /// </summary>
    public bool HoldsBack { get; init; }

    /// <summary>
    /// Whether each delivery is the whole feed: a series that it lacks is a problem, and a new one joins.
    /// </summary>
    public bool ExpectsAll { get; init; }

    /// <summary>The age of the latest point beyond which the feed counts as dead; null to go by the calendar.</summary>
    public TimeSpan? StaleAfter { get; init; }

    public int? Horizon { get; init; }

    public double? Limit { get; init; }

    public bool? KnownRelation { get; init; }

    public string[]? Exclude { get; init; }

    /// <summary>Whether data were piped or given, though there may have been none.</summary>
    public bool IsFed { get; init; }

    public TimePoint? RestartAt { get; init; }

    public DateTime Now { get; init; } = DateTime.UtcNow;

    /// <summary>Whether it may change the state even without data.</summary>
    public bool Alters =>
        RestartAt is not null || Limit is not null || KnownRelation is not null || Exclude is not null;

    public void Validate()
    {
        Require.Between(nameof(Horizon), Horizon ?? LongestHorizon, 4, LongestHorizon);
        Require.That(Limit is null or (>= 1 and <= 1000), nameof(Limit), Limit ?? 0, "from 1 to 1000");
        Require.That(
            !(StaleAfter < TimeSpan.FromSeconds(1)),
            nameof(StaleAfter),
            StaleAfter?.TotalSeconds ?? 0,
            "at least 1 second. A bare number is read as ticks; for five days give '5' or (New-TimeSpan -Days 5)"
        );
    }

    public MonitorSettings Applied(MonitorSettings held) =>
        held with
        {
            Limit = Limit ?? held.Limit,
            KnownRelation = KnownRelation ?? held.KnownRelation,
            Excluded = Exclude is null || Exclude.SequenceEqual(held.Excluded) ? held.Excluded : Exclude,
        };

    /// <summary>
    /// Whether a series of a panel has stopped while others go on. Some are always a year, or a few periods, later.
    /// </summary>
    public bool HasFallenBehind(Sample points, TimePoint front) =>
        StaleAfter is null
        && HasDates(points)
        && front.Unit == points.Times[^1].Unit
        && front.Coordinate - points.Times[^1].Coordinate > Math.Max(1.1, StepsBehind * YearsOfStep(points));

    /// <summary>
    /// Figures are published late, each by its own delay. So the calendar counts from the run that last brought rows,
    /// and only an age that the user gives counts from the end of the latest point's period.
    /// </summary>
    public bool IsStale(Sample points, DateTime lastArrival)
    {
        (Calendar calendar, TimePoint latest) = (points.Calendar, points.Times[^1]);
        Require.NotBoth(
            StaleAfter is not null && !HasDates(points),
            "-StaleAfter",
            "data whose times are no dates or calendar periods"
        );
        if (StaleAfter is TimeSpan age)
        {
            return Now - (calendar.IsWithinDays ? latest.Date : Period.Span(Frequency.ToPeriods(points.Times)[^1]).End)
                > age;
        }

        TimeSpan waited = Now - lastArrival;
        return HasDates(points)
            && waited > (calendar.IsWithinDays ? LongestPauseOfHours : LongestPauseOfDays)
            && waited.TotalDays > StepsUntilOverdue * YearsOfStep(points) * 365.25;
    }

    private static bool HasDates(Sample points) =>
        points.Times[0].Unit == TimeUnit.Date || points.Calendar.Step.Unit != "points";

    private static double YearsOfStep(Sample points) =>
        (points.Times[^1].Coordinate - points.Times[0].Coordinate)
        / Math.Max(1, points.Positions[^1] - points.Positions[0]);
}
