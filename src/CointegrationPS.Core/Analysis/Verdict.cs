using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Foundation;
using CointegrationPS.Specification.Stability;

namespace CointegrationPS.Analysis;

/// <summary>The candidates with their deciding tests, and what a rule makes of them.</summary>
internal sealed record Verdict(ModelAnalysis[] Candidates, Finding Finding)
{
    /// <summary>The test for a break rejects too often when the errors wander, so it must speak clearly.</summary>
    private const double BreakLevel = 0.01;

    private const int BreakDraws = 199;

    /// <summary>All draws are made here; the advice only words what they show.</summary>
    public static Verdict Reach(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        (ModelAnalysis[] candidates, Finding finding) = settings.Rule.Decide(models, settings, omissions, work);
        Advice advice = new(candidates, finding, settings);
        DrawPlan plan = new(BreakDraws, settings.Seed, BreakLevel);
        StabilityResult? stability = advice.AsksForBreak
            ? CointegrationException.IfDataAllow(() =>
                StabilityTest.Run(advice.Focus, null, plan, BreakLevel, work.Silent)
            )
            : null;
        return new Verdict(candidates, finding with { NextSteps = [.. advice.Steps(stability, work.Silent)] });
    }
}
