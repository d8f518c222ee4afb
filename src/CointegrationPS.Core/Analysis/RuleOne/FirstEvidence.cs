using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Relation;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Analysis.RuleOne;

/// <summary>
/// What rule 1 looks at: the tested candidates, and the first sign that the data are of another kind.
/// </summary>
internal sealed record FirstEvidence(ModelAnalysis[] Candidates, Finding? Obstacle, string[] Mending)
{
    public static FirstEvidence Gather(ModelAnalysis[] candidates, AnalysisSettings settings, Work work)
    {
        ModelAnalysis? supported = Array.Find(candidates, FirstRule.IsSupported);
        ModelAnalysis? survivor = supported ?? Array.Find(candidates, candidate => candidate.Survives);
        ModelFit focus = (survivor ?? candidates[^1]).Tested;
        WildPoint? wild = WildPoint.Find(focus);
        SeasonalPattern? seasons = SeasonalPattern.Find(focus);
        bool restsOnOnePoint =
            wild is not null
            && (wild.Dominates || (supported is not null && !HoldsWithout(wild, supported.Tested, settings, work)));
        Finding? obstacle = Applicability.OfFewValues(focus.Sample, candidates[^1].Tested.CurveParameterCount)
            ?? (restsOnOnePoint ? Finding.NotApplicable(wild!.Objection(focus.Sample)) : null)
            ?? Applicability.OfX(focus, work)
            ?? (seasons is { IsStrong: true } ? Finding.NotApplicable(seasons.Objection) : null)
            ?? (survivor is { Relation.Reject: true } ? Applicability.OfY(survivor.Tested, work) : null);
        string?[] mending = [wild?.Step(focus), seasons?.Step];
        return new FirstEvidence(candidates, obstacle, [.. mending.OfType<string>()]);
    }

    private static bool HoldsWithout(WildPoint wild, ModelFit fit, AnalysisSettings settings, Work work)
    {
        CointegrationResult Test() =>
            RelationTest.Run(
                ModelFit.ForTesting(wild.RemovedFrom(fit.Sample), fit.Model, work),
                settings.Draws,
                settings.Seed,
                settings.RelationAlpha,
                work
            );
        return new Omissions().Try("The test without that point", Test) is { Reject: true };
    }
}
