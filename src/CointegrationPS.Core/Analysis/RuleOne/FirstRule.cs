namespace CointegrationPS.Analysis.RuleOne;

/// <summary>The rule of version 1.0.0. Its outcomes, p-values and estimates must never change.</summary>
internal static class FirstRule
{
    public static bool IsSupported(ModelAnalysis candidate) => candidate is { Survives: true, Relation.Reject: true };

    public static Finding Apply(FirstEvidence evidence, double alpha)
    {
        (ModelAnalysis[] all, Finding? obstacle) = evidence;
        int supported = Array.FindIndex(all, IsSupported);
        return obstacle is not null ? obstacle
            : supported >= 0 ? new Finding(OutcomeKind.Supported, Reasons.Supported(all[supported], all), [], supported)
            : all.All(candidate => candidate.Form is { Reject: true })
                ? new Finding(OutcomeKind.Rejected, Reasons.Rejected(all), [])
            : new Finding(OutcomeKind.Inconclusive, Reasons.Inconclusive(all, alpha), []);
    }
}
