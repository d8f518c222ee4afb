using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Analysis.RuleOne;

/// <summary>
/// What rule 1 looks at: the tested candidates, and the first sign that the data are of another kind.
/// </summary>
internal sealed record FirstEvidence(ModelAnalysis[] Candidates, Finding? Obstacle)
{
    public static FirstEvidence Gather(
        ModelAnalysis[] models,
        AnalysisSettings settings,
        Omissions omissions,
        Work progress
    )
    {
        Work work = progress.Silent;
        ModelAnalysis[] candidates =
        [
            .. models.Select(
                (model, index) => Tested(model, settings, omissions, progress.Part("", 0, 1, index, models.Length))
            ),
        ];
        ModelAnalysis? supported = Array.Find(candidates, FirstRule.IsSupported);
        ModelAnalysis? survivor = supported ?? Array.Find(candidates, candidate => candidate.Survives);
        ModelFit focus = (survivor ?? candidates[^1]).Tested;
        AdditiveOutlier? outlier = AdditiveOutlier.Find(focus);
        SeasonalPattern? seasons = SeasonalPattern.Find(focus);
        bool restsOnOnePoint =
            outlier is not null
            && (
                outlier.Dominates || (supported is not null && !HoldsWithout(outlier, supported.Tested, settings, work))
            );
        Finding? obstacle = Obstacles.OfFewValues(focus.Sample, candidates[^1].Tested.CurveParameterCount)
            ?? (
                restsOnOnePoint
                    ? Finding.NotApplicable(outlier!.Objection(focus.Sample), Finding.Step(outlier, focus))
                    : null
            )
            ?? Applicability.OfX(focus, work)
            ?? (seasons is { IsStrong: true } ? Finding.NotApplicable(seasons.Objection) : null)
            ?? (survivor is { Relation.Reject: true } ? Applicability.OfY(survivor.Tested, work) : null);
        return new FirstEvidence(candidates, obstacle);
    }

    private static ModelAnalysis Tested(
        ModelAnalysis model,
        AnalysisSettings settings,
        Omissions omissions,
        Work work
    ) =>
        model with
        {
            Form = omissions.Try($"The adaptive test of {model.Model}", () =>
                AdaptiveTest.Run(
                    AdaptiveTest.Prepare(model.Tested, settings.Seed, work),
                    new DrawPlan(settings.Draws, settings.Seed),
                    settings.Alpha,
                    work
                )
            ),
            Relation = omissions.Try($"The test of a relation under {model.Model}", () =>
                new ResidualBootstrapTest().Run(
                    model.Tested,
                    new(settings.RelationAlpha, settings.Draws, settings.Seed),
                    work
                )
            ),
        };

    private static bool HoldsWithout(AdditiveOutlier outlier, ModelFit fit, AnalysisSettings settings, Work work)
    {
        CointegrationResult Test() =>
            new ResidualBootstrapTest().Run(
                ModelFit.ForTesting(outlier.RemovedFrom(fit.Sample), fit.Model, work),
                new(settings.RelationAlpha, settings.Draws, settings.Seed),
                work
            );
        return CointegrationException.IfDataAllow(Test) is { Reject: true };
    }
}
