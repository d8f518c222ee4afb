using CointegrationPS.Bootstrap;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification;

namespace CointegrationPS.Breaks;

/// <summary>The search for changes as one test, with the clearest change that it finds.</summary>
internal static class StabilityTest
{
    /// <summary>With a kind, only breaks of that kind are sought.</summary>
    public static StabilityResult Run(ModelFit fit, BreakKind? only, DrawPlan plan, double alpha, Work work)
    {
        ChangeSearch search = new(fit, only, ChangeSearch.UsualMost, plan, alpha, work);
        fit = search.Fit;
        Change[] changes = search.Likeliest;
        int place = changes
            .Index()
            .MinBy(entry => (entry.Item.PValue, Math.Abs(entry.Item.Row - search.First.Change.Row)))
            .Index;
        (Change change, Range[] rows) = (changes[place], RegimeHistory.RowsBetween(changes, fit.Sample.Length));
        RegressionResult? FitOf(Range own) => RegimeFit.Estimates(RegimeFit.Of(fit, own, work), alpha, work);
        string[] more =
            changes.Length > 1
                ? [$"{changes.Length} changes are shown, and this is the clearest. Get-RelationRegime gives them all."]
                : [];
        return new StabilityResult(fit)
        {
            Test = "Stability",
            Method = nameof(TestMethod.Bootstrap),
            Statistic = search.First.Scores.Observed,
            PValue = search.PValue,
            Alpha = alpha,
            CriticalValue = search.First.CriticalValue(alpha),
            Change = change.Kind,
            BreakRow = change.Row,
            EarliestRow = change.Earliest,
            LatestRow = change.Latest,
            Before = FitOf(rows[place]),
            After = FitOf(rows[place + 1]),
            Draws = plan.Draws,
            Seed = plan.Seed,
            OwnNotes = [.. ChangeNotes.OnSearch(search, plan.Draws), .. more, .. OnNoRelation(search, rows)],
        };
    }

    /// <summary>Without a relation there is nothing that could be stable, or break.</summary>
    private static string[] OnNoRelation(ChangeSearch search, Range[] rows)
    {
        Range[] regimes = search.Changes.Length > 0 ? rows : [Range.EndAt(search.Fit.Sample.Length)];
        return regimes.Any(own =>
            Regime.EvidenceIn(search, own).PValue <= Math.Max(search.Alpha, RelationEvidence.UsualLevel)
        )
            ? []
            :
            [
                search.Changes.Length > 0
                    ? $"{RelationWords.NotShown} in any regime. Unrelated series jump and turn too."
                    : $"{RelationWords.NotShown}, and this test can pass where there is none at all.",
            ];
    }
}
