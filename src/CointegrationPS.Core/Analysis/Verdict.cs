using CointegrationPS.Analysis.RuleOne;
using CointegrationPS.Analysis.RuleTwo;
using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Analysis;

/// <summary>The candidates with their deciding tests, and what a rule makes of them.</summary>
internal sealed record Verdict(ModelAnalysis[] Candidates, Finding Finding)
{
    public static Verdict Reach(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        (ModelAnalysis[] candidates, Finding finding) =
            settings.RuleVersion == 1
                ? ByFirstRule(models, settings, omissions, work)
                : BySecondRule(models, settings, omissions, work);
        return new Verdict(
            candidates,
            finding with
            {
                NextSteps = [.. new Advice(candidates, settings, work.Silent).After(finding)],
            }
        );
    }

    private static Verdict ByFirstRule(
        ModelAnalysis[] models,
        AnalysisSettings settings,
        Omissions omissions,
        Work work
    )
    {
        FirstEvidence evidence = FirstEvidence.Gather(models, settings, omissions, work);
        return new Verdict(evidence.Candidates, FirstRule.Apply(evidence, settings.Alpha));
    }

    private static Verdict BySecondRule(
        ModelAnalysis[] models,
        AnalysisSettings settings,
        Omissions omissions,
        Work work
    )
    {
        Evidence evidence = Evidence.Gather(models, settings, omissions, work);
        Ruling ruling = SecondRule.Apply(evidence, settings.Alpha);
        HalfLives? halfLives =
            ruling.Kind == Ruling.Case.Obstructed
                ? null
                : omissions.Try("The half-life", () =>
                    HalfLives.Of(models[ruling.Focus].Tested, settings.Seed, settings.Alpha, work.Silent)
                );
        ModelFit focus = models[ruling.Focus].Tested;
        Adjustment[]? speeds =
            ruling.Kind != Ruling.Case.Supported
                ? null
                : omissions.Try("The speed of adjustment", () =>
                    AdjustmentRegression.Of(
                        new(focus, null, forForecast: false, work),
                        focus,
                        focus.Fitted,
                        settings.Alpha
                    )
                );
        return new Verdict(evidence.Candidates, new Wording(evidence, ruling, halfLives, speeds).Finding());
    }
}
