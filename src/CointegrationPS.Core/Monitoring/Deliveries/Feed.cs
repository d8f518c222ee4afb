using CointegrationPS.Data;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// All that one run delivers to a monitor: whole series by group, and single ones for its screened pairs.
/// </summary>
internal sealed class Feed(params IEnumerable<Sample> groups)
{
    public List<Sample> Groups { get; } = [.. groups];

    public SingleSeries Singles { get; } = new();

    public bool IsEmpty => Groups.Count == 0 && Singles.IsEmpty;

    /// <summary>Null if nothing was delivered for it.</summary>
    public Sample? For(WatchedSeries series) =>
        Groups.Find(sample => IsFor(sample, series)) ?? Singles.PairOf(series) ?? Columns().PairOf(series);

    /// <summary>What was delivered and serves none of the watched series.</summary>
    public IEnumerable<Sample> Strays(WatchedSeries[] watched) =>
        Groups.Where(sample => !watched.Any(series => IsFor(sample, series) || HoldsPair(sample, series)));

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
