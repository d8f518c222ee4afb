using CointegrationPS.Data;
using CointegrationPS.Foundation;

namespace CointegrationPS.Screening;

/// <summary>Gathers the series of a screen. One that cannot be used is named and left out.</summary>
internal sealed class ScreenedSeries
{
    private const int MostReasons = 5;

    private readonly List<Sample> _series = [];
    private readonly List<(string Name, string Why)> _leftOut = [];

    public IEnumerable<string> Notes =>
        _leftOut
            .Take(MostReasons)
            .Select(entry => $"Left out {entry.Name}. {entry.Why}")
            .Concat(
                _leftOut.Count > MostReasons
                    ?
                    [
                        "Also left out: "
                            + $"{ShowList(_leftOut.Skip(MostReasons).Select(entry => entry.Name), int.MaxValue)}.",
                    ]
                    : []
            );

    public static void RequireFewEnough(int count) =>
        Require.Within(count, PairScreen.MostSeries, "series", "Choose with -Column or -Group.");

    public void LeaveOut(string name, string why) => _leftOut.Add((name, why));

    public void Add(Sample sample)
    {
        sample.RequireUsable(SeriesMatrix.Shortest, "the screen");
        _series.Add(sample);
    }

    public SeriesMatrix Align() =>
        (_series.Count == 0 ? null : new SeriesMatrix(_series, LeaveOut)) is { Columns.Length: >= 2 } matrix
            ? matrix
            : throw new CointegrationException(
                ErrorId.NoData,
                string.Join(
                    " ",
                    Notes.Prepend(
                        "A screen needs at least 2 usable series: the columns of a wide table, or the groups of a "
                            + "long one."
                    )
                )
            );
}
