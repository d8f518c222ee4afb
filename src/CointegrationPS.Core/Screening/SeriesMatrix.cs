using CointegrationPS.Data;

namespace CointegrationPS.Screening;

/// <summary>
/// The series of a screen on one row of dates. Those of each frequency have a stretch of it to themselves, so that
/// series of different frequencies have no date in common.
/// </summary>
internal sealed class SeriesMatrix
{
    public SeriesMatrix(ScreenedColumn[] columns, bool isAgainstFirst = false)
    {
        IsAgainstFirst = isAgainstFirst;

        Frequencies = Grid.ByFrequency(Array.ConvertAll(columns, column => column.Series));
        Dictionary<Sample, int[]> places = [];
        foreach (Sample[] alike in Frequencies)
        {
            Grid grid = new(alike);
            foreach ((Sample series, int[] own) in alike.Zip(grid.Places))
            {
                places[series] = Array.ConvertAll(own, place => DateCount + place);
            }

            DateCount += grid.Dates.Length;
        }

        List<DateSet> distinct = [];
        DateSet SetOf(int[] own)
        {
            DateSet? known = distinct.Find(set => set.Places.AsSpan().SequenceEqual(own));
            distinct.AddRange(known is null ? [new DateSet(own, DateCount)] : []);
            return known ?? distinct[^1];
        }

        (Columns, Dates) = (columns, Array.ConvertAll(columns, column => SetOf(places[column.Series])));
    }

    public ScreenedColumn[] Columns { get; }

    /// <summary>Of each column. Columns with the same dates have the same object.</summary>
    public DateSet[] Dates { get; }

    public int DateCount { get; }

    /// <summary>The series of each, those of the commonest first.</summary>
    public Sample[][] Frequencies { get; }

    /// <summary>Whether its only pairs are those of the first column.</summary>
    public bool IsAgainstFirst { get; }

    public int PairCount => PlaceOf(Columns.Length, 0);

    public int PlaceOf(int later, int earlier) => IsAgainstFirst ? later - 1 : (later * (later - 1) / 2) + earlier;

    public (int Later, int Earlier) PairAt(int place)
    {
        int later = IsAgainstFirst ? place + 1 : (int)((1 + Math.Sqrt(1 + (8.0 * place))) / 2);
        return (later, place - PlaceOf(later, 0));
    }
}
