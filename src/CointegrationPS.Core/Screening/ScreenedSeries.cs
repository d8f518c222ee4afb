using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Screening;

/// <summary>Gathers the series of a screen. One that cannot be used is named and left out.</summary>
internal sealed class ScreenedSeries(Work work, TimePoint? holdOutFrom = null)
{
    private readonly List<ScreenedColumn> _columns = [];
    private readonly List<(string Name, string Why)> _leftOut = [];

    /// <summary>With their outliers and frozen values.</summary>
    public List<Sample> AsRead { get; } = [];

    public IEnumerable<string> Notes =>
        ScreenNotes.Shortened(
            _leftOut,
            entry => [$"Left out {entry.Name}. {entry.Why}"],
            entry => entry.Name,
            "Also left out",
            int.MaxValue
        );

    public static void RequireFewEnough(int count) =>
        Require.Within(count, PairScreen.MostSeries, "series", "Choose with -Column or -Group.");

    public void LeaveOut(string name, string why) => _leftOut.Add((name, why));

    public void Add(Sample sample)
    {
        int seen = holdOutFrom is TimePoint from ? TermBuilder.RowsBefore(sample, from) : sample.Length;
        Sample Part(Range rows) => new(sample.X[rows], [], sample.Labels, sample.Times[rows]);
        AsRead.Add(seen == sample.Length ? sample : Part(..seen));
        _columns.Add(new ScreenedColumn(AsRead[^1], work.Silent, Part(seen..)));
    }

    /// <summary>With a name, only the pairs of that series.</summary>
    public SeriesMatrix Align(string? against = null)
    {
        CointegrationException Failure(ErrorId id, string why) => new(id, string.Join(" ", Notes.Prepend(why)));
        if (_columns.Count < 2)
        {
            throw Failure(
                ErrorId.NoData,
                "A screen needs at least 2 usable series: the columns of a wide table, or the groups of a long one."
            );
        }

        if (holdOutFrom is TimePoint from && _columns.All(column => column.Whole is null))
        {
            throw Failure(
                ErrorId.InvalidTime,
                $"-HoldOutFrom {from.ValueText} is after the data, so nothing is held out."
            );
        }

        if (against is null)
        {
            return new([.. _columns]);
        }

        ScreenedColumn first = _columns.Find(column => column.Name == against)
            ?? _columns.Find(column => column.Name.Equals(against, StringComparison.OrdinalIgnoreCase))
            ?? throw Failure(
                ErrorId.ColumnNotFound,
                $"-Against {Quote(against)} is not among the series of the screen: "
                    + $"{ShowList(_columns.Select(column => column.Name))}."
            );
        return new([first, .. _columns.Except([first])], isAgainstFirst: true);
    }
}
