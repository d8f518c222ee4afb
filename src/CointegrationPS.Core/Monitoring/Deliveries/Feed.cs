using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Screening;

namespace CointegrationPS.Monitoring.Deliveries;

/// <summary>
/// All that one run delivers to a monitor: whole series by group, and single ones for its screened pairs.
/// </summary>
internal sealed class Feed
{
    private const int MostNames = 8;

    public List<Sample> Groups { get; } = [];

    public SingleSeries Singles { get; } = new();

    public bool IsEmpty => Groups.Count == 0 && !Singles.WasDelivered;

    /// <summary>Null if nothing was delivered for it.</summary>
    public Sample? For(WatchedSeries series) =>
        Groups.Find(sample => IsFor(sample, series)) ?? Singles.PairOf(series) ?? Columns().PairOf(series);

    /// <summary>What was delivered and serves none of the watched series.</summary>
    public IEnumerable<(string? Group, CointegrationException Failure)> Mismatches(
        WatchedSeries[] watched,
        bool servesAny,
        bool expectsAll
    )
    {
        string names = ShowList(
            watched.Select(series => series.Group is null ? "one series without a name" : Quote(series.Group)),
            MostNames
        );
        CointegrationException unknown = new(
            ErrorId.GroupNotFound,
            $"The monitor does not have this series. It watches: {names}."
        );
        foreach (Sample stray in Strays(watched))
        {
            yield return (stray.Labels.Group, unknown);
        }

        if (Singles.WasDelivered && !servesAny)
        {
            yield return (
                null,
                new(ErrorId.GroupNotFound, $"The monitor got no delivery. It watches: {names}. {Lack(watched)}")
            );
        }

        if (expectsAll && OtherPairs(watched) is [string first, ..] others && others.Length == Singles.Pairs.Count)
        {
            yield return (first, unknown);
        }
    }

    /// <summary>The named groups that are not yet watched, which are then no mismatch.</summary>
    public Sample[] TakeNewGroups(WatchedSeries[] watched)
    {
        Sample[] named = [.. Strays(watched).Where(sample => sample.Labels.Group is not null)];
        Groups.RemoveAll(named.Contains);
        return named;
    }

    public string? NoteOnOtherPairs(WatchedSeries[] watched) =>
        OtherPairs(watched) is [_, ..] others
            ? $"{ShowCount(others.Length, "piped pair")} {(others.Length == 1 ? "is" : "are")} not watched "
                + $"({ShowList(others, 3)}). A monitor keeps the pairs that it was calibrated on."
            : null;

    private IEnumerable<Sample> Strays(WatchedSeries[] watched) =>
        Groups.Where(sample => !watched.Any(series => IsFor(sample, series) || HoldsPair(sample, series)));

    private static bool IsFor(Sample sample, WatchedSeries series) =>
        string.Equals(sample.Labels.Group, series.Group, StringComparison.OrdinalIgnoreCase);

    private static bool HoldsPair(Sample sample, WatchedSeries series) =>
        sample.Labels.Group is null
        && series.IsPair
        && series.Names() is (string x, string y)
        && !new[] { x, y }
            .Except(sample.Columns().Select(column => column.OriginalName), StringComparer.OrdinalIgnoreCase)
            .Any();

    /// <summary>The names of the piped pairs that are watched in neither direction.</summary>
    private string[] OtherPairs(WatchedSeries[] watched)
    {
        static (string, string) Key(string x, string y) => (x.ToUpperInvariant(), y.ToUpperInvariant());
        HashSet<(string, string)> held =
        [
            .. watched.Select(series => series.Names()).Select(pair => Key(pair.X, pair.Y)),
        ];
        return
        [
            .. Singles
                .Pairs.Where(pair => !held.Contains(Key(pair.X, pair.Y)) && !held.Contains(Key(pair.Y, pair.X)))
                .Select(pair => RelatedPair.NameOf(pair.X, pair.Y)),
        ];
    }

    private string Lack(WatchedSeries[] watched)
    {
        string[] lacking =
        [
            .. watched
                .Select(series => series.Names())
                .SelectMany(pair => new[] { pair.X, pair.Y })
                .Except(Singles.Names, StringComparer.OrdinalIgnoreCase),
        ];
        string found = Singles.Names.Count == 0 ? "no series" : ShowList(Singles.Names.Select(Quote), MostNames);
        return lacking.Length == 0
            ? "The data have none of the monitor's times, and no later one."
            : $"The data lack {ShowList(lacking.Select(Quote), MostNames)}; they have {found}. "
                + "To have a file read as the screen reads it, pipe it in from Get-Item.";
    }

    private SingleSeries Columns()
    {
        SingleSeries columns = new();
        Groups.FindAll(sample => sample.Labels.Group is null).ForEach(columns.Add);
        return columns;
    }
}
