using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Analysis.RuleThree;

/// <summary>The findings on a relation that changed, or may have.</summary>
internal static class HistoryWords
{
    public static Finding Changed(RegimeHistory history)
    {
        Sample data = history.Fit.Sample;
        string headline = Headline(history);
        bool areMany = history.Changes.Length > ChangeSearch.UsualMost;
        string most = areMany ? $" -MaximumChanges {ChangeSearch.FewestSought}" : "";
        string changes = areMany
            ? $"{history.Changes.Length} changes are shown"
            : string.Join("; ", history.Changes.Select(change => Told(change, data)));
        return new(
            OutcomeKind.Rejected,
            $"{headline}. One {history.Fit.Model.Name} relation of {data.Labels.YName} to "
                + $"{data.Labels.XName} does not hold "
                + $"throughout (p = {Show(history.PValue, 2)}): {changes}."
                + (
                    history.Regimes.Any(regime => regime.IsShown(history.Alpha))
                        ? ""
                        : " The relation is shown by the regimes together, and by none alone."
                ),
            [Finding.Step($"Get-RelationRegime{most}", "has each fit in full")]
        )
        {
            Headline = headline,
        };
    }

    public static Finding CurveOrChange(ChangeSearch search, ModelChoice curve, Work work)
    {
        const string Headline = "Cointegrated, but the data cannot tell a curve from a change";
        Change[] changes = search.Changes.Length > 0 ? search.Changes : [search.Dated(search.First.Change, [])];
        return new(
            OutcomeKind.Inconclusive,
            $"{Headline}. One {curve.Create().Name} relation fits the whole sample. A {search.Fit.Model.Name} one fits "
                + $"about as well if {ShowList(changes.Select(change => Told(change, search.Fit.Sample)))}.",
            [
                .. RegimeFit.WithBreaks(search.Fit, changes, work) is ModelFit broken
                && changes.All(change => change.IsBreak)
                    ? [Finding.Step(broken.Model.Terms.BreaksAlone().AsParameters(), "if you know of a change then")]
                    : Array.Empty<string>(),
                Finding.Step(ModelParameters.Of([curve]), "if theory calls for a curve"),
            ]
        )
        {
            Headline = Headline,
        };
    }

    public static string WeakChange(Change change, ChangeSearch search) =>
        Finding.Step(
            "Get-RelationRegime",
            $"there is weak evidence that {Told(change, search.Fit.Sample)} (p = {Show(change.PValue, 2)})"
        );

    private static string Told(Change change, Sample data) =>
        $"{ChangeNotes.Words(change)} about {data.TimeAt(change.Row)}";

    /// <summary>Only an end that was found says that a relation is gone; else it is merely not shown.</summary>
    private static string Headline(RegimeHistory history)
    {
        Regime[] regimes = history.Regimes;
        bool[] held =
        [
            .. regimes.Select((regime, place) => regime.IsShown(history.Alpha) || history.IsWithinARelation(place)),
        ];
        bool[] tested = [.. held.Where((_, place) => regimes[place].PValue is not null)];
        if (tested.Distinct().Count() <= 1 && history.Changes.All(change => change.IsBreak))
        {
            return "Cointegrated, but the relation changed about "
                + ShowList(regimes.Skip(1).Select(regime => $"{regime.Sample.TimeAt(0)}"));
        }

        string Spell(int first)
        {
            int last = first + held.Skip(first).TakeWhile(holds => holds).Count() - 1;
            (TimePoint from, TimePoint to) = (
                regimes[first].Sample.TimeAt(0),
                regimes[last].Sample.TimeAt(regimes[last].Sample.Length - 1)
            );
            return first == 0 ? $"until {to}"
                : last == regimes.Length - 1 ? $"since {from}"
                : $"from {from} to {to}";
        }

        IEnumerable<int> starts = Enumerable
            .Range(0, held.Length)
            .Where(place => held[place] && (place == 0 || !held[place - 1]));
        string rest =
            !held[^1] ? (history.Changes[^1].Kind == ChangeKind.Ended ? "not since" : "not shown to be since")
            : !held[0] ? (history.Changes[0].Kind == ChangeKind.Began ? "not before" : "not shown to be before")
            : "not shown to be in between";
        return $"Cointegrated {ShowList(starts.Select(Spell))}, and {rest}";
    }
}
