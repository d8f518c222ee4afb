using CointegrationPS.Analysis.RuleThree;
using CointegrationPS.Breaks;
using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The candidates with their deciding tests, and what a rule makes of them.</summary>
internal sealed record Verdict(ModelAnalysis[] Candidates, Finding Finding)
{
    /// <summary>Null unless the relation changed.</summary>
    public RegimeHistory? History { get; init; }

    /// <summary>A change that was found where no relation is shown.</summary>
    public Change? Suspected { get; init; }

    public TermEstimate? ShortRun { get; init; }

    public static Verdict Reach(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        Verdict verdict = new ThirdRule().Decide(models, settings, omissions, work);
        Advice advice = new(verdict.Candidates, verdict.Finding, settings);
        Change? change = verdict.Suspected?.PValue <= Advice.BreakLevel ? verdict.Suspected : null;
        return verdict with { Finding = verdict.Finding with { NextSteps = [.. advice.Steps(change, work.Silent)] } };
    }
}
