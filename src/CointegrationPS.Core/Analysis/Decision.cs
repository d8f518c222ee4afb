using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Relation;

namespace CointegrationPS.Analysis;

/// <summary>Turns the two deciding tests of each candidate into one outcome. docs/verdict.md states the rule.</summary>
internal sealed class Decision(Candidate[] candidates, AnalysisSettings settings, Work work)
{
    private Sample Sample => candidates[0].Fit.Sample;

    public Finding Reach()
    {
        Candidate? supported = Array.Find(candidates, candidate => candidate.IsSupported);
        Candidate? survivor = supported ?? Array.Find(candidates, candidate => candidate.Survives);
        ModelFit focus = (survivor ?? candidates[^1]).Fit;
        WildPoint? wild = WildPoint.Find(focus);
        SeasonalPattern? seasons = SeasonalPattern.Find(focus);
        string[] mending =
        [
            .. wild is null ? [] : new[] { ImpulseStep(wild) },
            .. seasons is null ? [] : new[] { Finding.Step(seasons.Parameters, "the residuals follow the seasons") },
        ];

        if (Obstacle(supported, survivor, focus, wild, seasons) is Finding obstacle)
        {
            return obstacle with { NextSteps = [.. obstacle.NextSteps, .. mending] };
        }

        if (supported is not null)
        {
            return new Finding(
                OutcomeKind.Supported,
                Reasons.Supported(supported, candidates),
                mending,
                Array.IndexOf(candidates, supported)
            );
        }

        string[] steps = [.. mending, .. new Suggestions(candidates, settings, work).AfterFailure(survivor)];
        return candidates.All(candidate => candidate.Form is { Reject: true })
            ? new Finding(OutcomeKind.Rejected, Reasons.Rejected(candidates), steps)
            : new Finding(OutcomeKind.Inconclusive, Reasons.Inconclusive(candidates, settings.Alpha), steps);
    }

    private Finding? Obstacle(
        Candidate? supported,
        Candidate? survivor,
        ModelFit focus,
        WildPoint? wild,
        SeasonalPattern? seasons
    )
    {
        if (Applicability.OfFewValues(Sample, candidates[^1].Fit.CurveParameterCount) is Finding few)
        {
            return few;
        }

        if (wild is not null && (wild.Dominates || (supported is not null && !HoldsWithout(wild, supported))))
        {
            return Finding.NotApplicable(
                $"Any finding would rest on one point: {Sample.TimeAt(wild.Row)} leaps away from its "
                    + "neighbours, which makes a wandering series look as if it returned."
            );
        }

        return Applicability.OfX(focus, work)
            ?? (
                seasons is { IsStrong: true }
                    ? Finding.NotApplicable(
                        $"Seasons make up {ShowPercent(Math.Round(seasons.Share, 2))} of the residuals' "
                            + "movements, and the model has none."
                    )
                    : null
            )
            ?? (survivor is { Relation.Reject: true } ? Applicability.OfY(survivor.Fit, work) : null);
    }

    private bool HoldsWithout(WildPoint wild, Candidate supported)
    {
        bool Holds() =>
            RelationTest
                .Run(
                    ModelFit.ForTesting(wild.RemovedFrom(Sample), supported.Fit.Model, work),
                    settings.Draws,
                    settings.Seed,
                    settings.RelationAlpha,
                    work
                )
                .Reject;
        try
        {
            return Holds();
        }
        catch (CointegrationException)
        {
            return false;
        }
    }

    private string ImpulseStep(WildPoint wild) =>
        Finding.Step(
            new TermChoice { Impulses = [.. settings.Terms.Impulses, Sample.TimeAt(wild.Row)] }.AsParameters(),
            "that point leaps away from its neighbours"
        );
}
