using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>The candidates with their deciding tests, and what a rule makes of them.</summary>
internal sealed record Verdict(ModelAnalysis[] Candidates, Finding Finding)
{
    /// <summary>A step is another try for a relation, so a change must be clear to be offered.</summary>
    private const double BreakLevel = 0.01;

    private const int BreakDraws = 399;

    /// <summary>All draws are made here; the advice only words what they show.</summary>
    public static Verdict Reach(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        (ModelAnalysis[] candidates, Finding finding) = settings.Rule.Decide(models, settings, omissions, work);
        Advice advice = new(candidates, finding, settings);
        DrawPlan plan = new(BreakDraws, settings.Seed, BreakLevel);
        ChangeSearch? search = advice.AsksForBreak
            ? CointegrationException.IfDataAllow(() =>
                new ChangeSearch(advice.Focus, null, 1, plan, BreakLevel, work.Silent)
            )
            : null;
        return new Verdict(
            candidates,
            finding with
            {
                NextSteps = [.. advice.Steps(search?.Changes.FirstOrDefault(), work.Silent)],
            }
        );
    }
}
