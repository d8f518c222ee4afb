using CointegrationPS.Data;
using CointegrationPS.Screening;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// All that one run delivers to a monitor: whole series by group, and single ones for its screened pairs.
/// </summary>
internal sealed class Feed
{
    public List<Sample> Groups { get; } = [];

    public SingleSeries Singles { get; } = new();

    public bool IsEmpty => Groups.Count == 0 && !Singles.WasDelivered;

    /// <summary>Null if nothing was delivered for it.</summary>
    public Sample? For(WatchedSeries series) =>
        Groups.Find(sample => IsFor(sample, series)) ?? Singles.PairOf(series) ?? Columns().PairOf(series);

    /// <summary>What was delivered and serves none of the watched series.</summary>
    public IEnumerable<Sample> Strays(WatchedSeries[] watched) =>
        Groups.Where(sample => !watched.Any(series => IsFor(sample, series) || HoldsPair(sample, series)));

    /// <summary>The names of the piped pairs that are watched in neither direction.</summary>
    public string[] UnwatchedPairs(WatchedSeries[] watched)
    {
        HashSet<string?> groups = new(watched.Select(series => series.Group), StringComparer.OrdinalIgnoreCase);
        return
        [
            .. Singles
                .Pairs.Where(pair => !groups.Contains(RelatedPair.NameOf(pair.Y, pair.X)))
                .Select(pair => RelatedPair.NameOf(pair.X, pair.Y))
                .Where(name => !groups.Contains(name)),
        ];
    }

    private static bool IsFor(Sample sample, WatchedSeries series) =>
        string.Equals(sample.Labels.Group, series.Group, StringComparison.OrdinalIgnoreCase);

    private static bool HoldsPair(Sample sample, WatchedSeries series) =>
        sample.Labels.Group is null
        && series.AsPair() is (string x, string y)
        && !new[] { x, y }
            .Except(sample.Columns().Select(column => column.OriginalName), StringComparer.OrdinalIgnoreCase)
            .Any();

    private SingleSeries Columns()
    {
        SingleSeries columns = new();
        Groups.FindAll(sample => sample.Labels.Group is null).ForEach(columns.Add);
        return columns;
    }
}
