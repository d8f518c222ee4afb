using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>The series that were found, and the groups that a join left out because only one side has them.</summary>
internal sealed record FoundSeries(SeriesSource[] Sources, params SeriesSource[] Unmatched)
{
    public const string HowToMatch = "If two names mean one group, give -RenameGroup @{ 'one name' = 'the other' }.";

    public static FoundSeries Together(FoundSeries[] parts) =>
        new([.. parts.SelectMany(part => part.Sources)], [.. parts.SelectMany(part => part.Unmatched)]);

    public FoundSeries Each(Func<SeriesSource, SeriesSource> change) => new([.. Sources.Select(change)], Unmatched);

    /// <summary>The groups that -Group asks for: by name, or else by another label such as a country code.</summary>
    public FoundSeries Picked(ReadOptions options, string source)
    {
        SeriesSource[] Matching(SeriesSource[] groups, string pattern)
        {
            Predicate<string> matches = options.Wildcard(LabelText.Plain(pattern));
            SeriesSource[] byName =
            [
                .. groups.Where(group => group.Group is string name && matches(LabelText.Plain(name))),
            ];
            return byName is [] ? Array.FindAll(groups, group => Array.Exists(group.Labels, matches)) : byName;
        }

        SeriesSource[] Required(string pattern) =>
            Matching(Sources, pattern) is [_, ..] found ? found : throw Lacking(pattern, source);
        return options.Groups is []
            ? this
            : new(
                [.. options.Groups.SelectMany(Required).Distinct()],
                [.. options.Groups.SelectMany(pattern => Matching(Unmatched, pattern)).Distinct()]
            );
    }

    private CointegrationException Lacking(string pattern, string source)
    {
        int Likeness(string name) => name.ToUpperInvariant().AsSpan().CommonPrefixLength(pattern.ToUpperInvariant());
        string Closest(SeriesSource[] groups, int most) =>
            ShowList(groups.Select(group => group.Group!).OrderByDescending(Likeness).Select(Quote), most);
        return new(
            ErrorId.GroupNotFound,
            Sources is [{ Group: null }]
                ? $"-Group asks for {Quote(pattern)}, but no column of groups was found. Name it with -GroupBy."
                : $"There is no group {Quote(pattern)} in {source}. It has: {Closest(Sources, 8)}."
                    + (Unmatched is [] ? "" : $" Only one of the series has {Closest(Unmatched, 4)}. {HowToMatch}")
        );
    }
}
