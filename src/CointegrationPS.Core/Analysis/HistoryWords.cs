using CointegrationPS.Breaks;
using CointegrationPS.Data;

namespace CointegrationPS.Analysis;

/// <summary>The findings on a relation that changed, or may have.</summary>
internal static class HistoryWords
{
    public static Finding Changed(RegimeHistory history)
    {
        Sample data = history.Fit.Sample;
        bool areMany = history.Changes.Length > ChangeSearch.UsualMost;
        string changes = areMany
            ? $"{history.Changes.Length} changes are shown"
            : string.Join("; ", history.Changes.Select(change => Told(change, data)));
        return new(
            OutcomeKind.Rejected,
            $"One {history.Fit.Model.Name} relation of {data.Labels.YName} to "
                + $"{data.Labels.XName} does not hold "
                + $"throughout ({ShowP(history.PValue)}): {changes}."
                + (
                    history.Regimes.Any(regime => regime.IsShown)
                        ? ""
                        : " The relation is shown by the regimes together, and by none alone."
                ),
            []
        )
        {
            Headline = Headline(history),
        };
    }

    public static Finding CurveOrChange(ChangeInquiry inquiry, string curve) =>
        new(
            OutcomeKind.Inconclusive,
            $"One {curve} relation fits the whole sample. A {inquiry.Search!.Fit.Model.Name} one fits about as well if "
                + $"{ShowList(inquiry.Search.Likeliest.Select(change => Told(change, inquiry.Search.Fit.Sample)))}.",
            []
        )
        {
            Headline = "Cointegrated, but the data cannot tell a curve from a change",
        };

    public static string Told(Change change, Sample data) =>
        $"{ChangeNotes.Words(change)} about {data.TimeAt(change.Row)}";

    /// <summary>Only an end that was found says that a relation is gone; else it is merely not shown.</summary>
    private static string Headline(RegimeHistory history)
    {
        Regime[] regimes = history.Regimes;
        bool[] held = [.. regimes.Select((regime, place) => regime.IsShown || history.IsWithinARelation(place))];
        bool[] tested = [.. held.Where((_, place) => regimes[place].Evidence.PValue is not null)];
        if (
            held.Distinct().Count() == 1
            || (tested.Distinct().Count() <= 1 && history.Changes.All(change => change.IsBreak))
        )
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
