using CointegrationPS.Data;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Makes x, y and the controls of each group. Columns that share their rows need no times; others are joined.
/// </summary>
internal static class SeriesAssembly
{
    public static FoundSeries Of(Pick x, Pick? y, Pick[] controls, ReadOptions options)
    {
        IEnumerable<Pick> parts = controls.Prepend(y).Prepend(x).SelectMany(pick => pick?.Parts ?? []).Distinct();
        Pick[][] sets =
        [
            .. parts.GroupBy(part => (part.Home.BlockOf(part.Column), part.Label), (_, set) => set.ToArray()),
        ];
        Pick[] asJoined = [.. sets.SelectMany(set => set)];
        RawSeries InRoles(RawSeries joined)
        {
            Control Column(Pick pick) =>
                pick.Formula?.Apply([.. pick.Parts.Select(Column)], joined, options.Range)
                ?? joined.Columns[Array.IndexOf(asJoined, pick)];
            return joined.Of(Column(x), y is null ? null : Column(y), Array.ConvertAll(controls, Column));
        }

        return Sides(sets)
            .Select(side => new FoundSeries(side))
            .Aggregate((found, side) => SeriesJoin.Groups(found, side.Sources, options.Range))
            .Picked(options, string.Join(" and ", asJoined.Select(pick => pick.Home.Table.Source).Distinct()))
            .Each(source => source.Then(InRoles));
    }

    /// <summary>Groups of a panel that were named as x and y make one series, of no group.</summary>
    private static SeriesSource[][] Sides(Pick[][] sets)
    {
        SeriesSource[][] sides = Array.ConvertAll(sets, set => set[0].Home.Read(set));
        static string? GroupNamed(SeriesSource[] side, Pick[] set) =>
            side is [SeriesSource only] && only.Labels.Contains(set[0].Label) ? only.Group : null;
        string?[] named = [.. sides.Zip(sets, GroupNamed)];
        return named.OfType<string>().Distinct().Count() < 2
            ? sides
            : [.. sides.Zip(named, (side, group) => group is null ? side : [side[0].Named(null)])];
    }
}
