using CointegrationPS.Analysis.Steady;
using CointegrationPS.Breaks;
using CointegrationPS.Cointegration;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Analysis.RuleThree;

/// <summary>The ruling on one steady relation, unless the relation changed. docs/verdict.md states it.</summary>
internal sealed class ThirdRule : SteadyRule
{
    protected override Verdict Conclude(
        Evidence evidence,
        Ruling ruling,
        AnalysisSettings settings,
        Omissions omissions,
        Work work
    )
    {
        Verdict Steady(Ruling final) => base.Conclude(evidence, final, settings, omissions, work);
        if (ruling.Kind is Ruling.Case.Obstructed or Ruling.Case.RestsOnOnePoint)
        {
            return Steady(ruling);
        }

        Verdict verdict = evidence.Roles[ruling.Focus] switch
        {
            Role.YIsStationary => Steady(ruling),
            Role.MereTrend => MereTrends.Explain(Steady(ruling), evidence.Best!, settings, work.Silent),
            _ => Weigh(evidence, ruling, Steady, settings, work.Silent),
        };
        ModelFit simplest = evidence.Candidates[0].Tested;
        return verdict with
        {
            ShortRun = omissions.Try("The short-run slope", () => ShortRunSlope.Of(simplest, settings.Alpha, work)),
        };
    }

    private static Verdict Weigh(
        Evidence evidence,
        Ruling ruling,
        Func<Ruling, Verdict> steady,
        AnalysisSettings settings,
        Work work
    )
    {
        ModelAnalysis[] candidates = evidence.Candidates;
        ChangeInquiry changes = new(candidates, ruling, settings, work);
        bool isClose =
            changes.IsBorderline
            || (ruling.ShowsRelation && ruling.Borderline && (changes.IsCurveOrChange || !evidence.Settled.Relation));
        Verdict Of(Finding finding, int focus) =>
            new(
                candidates,
                finding with
                {
                    Reason = isClose ? $"{finding.Reason} {Wording.Borderline}" : finding.Reason,
                    RelationShown = ruling.ShowsRelation,
                    Focus = focus,
                    Borderline = isClose,
                }
            );
        if (changes.IsCurveOrChange)
        {
            ModelChoice curve = settings.Models.First(model => model.Create().Name == candidates[ruling.Focus].Model);
            return Of(HistoryWords.CurveOrChange(changes.Search!, curve, work), ruling.Focus);
        }

        if (changes.History() is RegimeHistory history)
        {
            return Of(HistoryWords.Changed(history), changes.Candidate) with { History = history };
        }

        Verdict verdict = steady(
            ruling with
            {
                Borderline = ruling.Borderline || (ruling.ShowsRelation && changes.IsBorderline),
            }
        );
        return ruling.ShowsRelation && changes.Clearest is Change weak
            ? verdict with
            {
                Finding = verdict.Finding with { NextSteps = [HistoryWords.WeakChange(weak, changes.Search!)] },
            }
            : verdict with
            {
                Suspected = changes.Clearest,
            };
    }
}
