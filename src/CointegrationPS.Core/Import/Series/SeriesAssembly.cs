using CointegrationPS.Data;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Makes x, y and the controls of each group. Columns that share their rows need no times; others are joined.
/// </summary>
internal static class SeriesAssembly
{
    public static FoundSeries Of(Pick x, Pick? y, Pick[] controls, ReadOptions options)
    {
        Pick[] picks = [x, .. y is null ? [] : new[] { y }, .. controls];
        Pick[][] sets =
        [
            .. picks
                .SelectMany(pick => pick.Parts)
                .Distinct()
                .GroupBy(pick => (pick.Reader, pick.Label))
                .Select(set => set.ToArray()),
        ];
        SeriesSource[][] sides = Sides(sets);
        Pick[] asJoined = [.. sets.SelectMany(set => set)];
        RawSeries InRoles(RawSeries joined)
        {
            Control[] columns = joined.Columns;
            Control Column(Pick pick) =>
                pick.Formula?.Apply(
                    [.. pick.Parts.Select(Column)],
                    row => options.Range.Contains(joined.Times[row]),
                    joined.Place
                )
                ?? columns[Array.IndexOf(asJoined, pick)];
            return joined.Of(Column(x), y is null ? null : Column(y), Array.ConvertAll(controls, Column));
        }

        return sides
            .Skip(1)
            .Aggregate(new FoundSeries(sides[0]), (found, side) => SeriesJoin.Groups(found, side, options.Range))
            .Picked(options, string.Join(" and ", asJoined.Select(pick => pick.Reader.Table.Source).Distinct()))
            .Each(source => source with { Read = () => InRoles(source.Read()) });
    }

    /// <summary>Groups of a panel that were named as x and y make one series, of no group.</summary>
    private static SeriesSource[][] Sides(Pick[][] sets)
    {
        SeriesSource[][] sides = Array.ConvertAll(sets, set => set[0].Reader.Read(set));
        string? GroupNamed(SeriesSource[] side, Pick[] set) =>
            side is [SeriesSource only]
            && set[0].Label is string label
            && only.Labels.Any(own => LabelText.AreAlike(own, label))
                ? only.Group
                : null;
        string?[] named = [.. sides.Zip(sets, GroupNamed)];
        return named.OfType<string>().Distinct().Count() < 2
            ? sides
            : [.. sides.Zip(named, (side, group) => group is null ? side : [side[0].Named(null)])];
    }
}
