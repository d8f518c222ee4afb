using CointegrationPS.Data;

namespace CointegrationPS.Screening;

/// <summary>What a screen left untested or set aside, in a few warnings however many series there are.</summary>
internal static class ScreenNotes
{
    private const int MostInFull = 5;
    private const int MostNames = 8;

    /// <summary>The first few entries in full, and the rest by name.</summary>
    public static IEnumerable<string> Shortened<T>(
        IEnumerable<T> entries,
        Func<T, IEnumerable<string>> inFull,
        Func<T, string> name,
        string others,
        int mostNames = MostNames
    )
    {
        T[] all = [.. entries];
        string[] rest =
            all.Length > MostInFull ? [$"{others}: {ShowList(all.Skip(MostInFull).Select(name), mostNames)}."] : [];
        return [.. all.Take(MostInFull).SelectMany(inFull), .. rest];
    }

    public static IEnumerable<string> OnUntested(SeriesMatrix matrix, IEnumerable<int> pairs)
    {
        ILookup<bool, (int Later, int Earlier)> byShortness = pairs
            .Select(matrix.PairAt)
            .ToLookup(pair =>
                matrix.Dates[pair.Later].CountCommon(matrix.Dates[pair.Earlier]) < ScreenedColumn.Shortest
            );
        if (byShortness[true].Any())
        {
            yield return $"Not tested: {ShowCount(byShortness[true].Count(), "pair")} with fewer than "
                + $"{ScreenedColumn.Shortest} dates in common.";
        }

        foreach (Sample[] alike in matrix.Frequencies.Skip(1).Take(MostInFull))
        {
            yield return "These are of another frequency than most, and are set only beside each other: "
                + $"{ShowList(alike.Select(series => series.Labels.Group!), MostNames)}. -Frequency and "
                + "-Aggregate give all the same.";
        }

        if (byShortness[false].Any())
        {
            string Names((int Later, int Earlier) pair) =>
                $"{matrix.Columns[pair.Earlier].Name} and {matrix.Columns[pair.Later].Name}";
            yield return "Not tested, since on their common dates one is constant or a copy of the other, "
                + $"perhaps in other units: {ShowList(byShortness[false].Select(Names), MostNames)}.";
        }
    }

    public static IEnumerable<string> OnColumns(ScreenedColumn[] columns)
    {
        string setAside = ShowList(columns.Where(column => column.IsSetAside).Select(column => column.Name), MostNames);
        return
        [
            .. Shortened(
                columns.Where(column => column.Warnings.Count > 0).OrderBy(column => column.IsSetAside),
                column => column.Warnings,
                column => column.Name,
                "The Notes of their pairs say what is odd in these too"
            ),
            .. setAside.Length == 0
                ? []
                : new[]
                {
                    "Set aside, with an AdjustedPValue of 1, since they look stationary and would seem "
                        + $"related to anything: {setAside}.",
                },
        ];
    }

    public static IEnumerable<string> OnReviews(IEnumerable<PairReview> reviews) =>
        Shortened(
            reviews.Where(review => review.Objection is not null),
            review => [$"Set aside {review.Pair}. {review.Objection}"],
            review => review.Pair,
            "Also set aside"
        );
}
