using CointegrationPS.Estimation;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Analysis;

/// <summary>What an analysis hands on. Only one that is Supported names a model.</summary>
internal static class AnalysedRelation
{
    public static Relation Of(AnalysisResult analysis)
    {
        IReadOnlyList<ModelChoice> candidates = analysis.Settings.Models;
        Relation ofFit = analysis.Focus?.Fit.RelationWith(analysis.Settings.Terms)
            ?? new(analysis.Sample) { Terms = analysis.Settings.Terms };

        // A test starts from the simplest form, since any relation that it has is one of the wider forms too.
        string name = analysis.Finding.ReportsEstimates ? analysis.Focus!.Model : analysis.Settings.Candidates[0].Name;
        return ofFit with
        {
            Data = analysis.Sample,
            Evidence = analysis.Models.FirstOrDefault(model => model.Model == name)?.Evidence,
            Curve = analysis.Settings.ChoiceOf(name),
            Candidates = candidates,
            WithoutModel = analysis.SupportedModel is null ? Doubt(analysis) : null,
        };
    }

    private static Relation.Doubt Doubt(AnalysisResult analysis)
    {
        const string GiveModel = "give -Model, such as -Model Linear";
        return analysis switch
        {
            { Changed: true } => new(
                "the relation changed",
                $"Pipe in one of its regimes, as in $analysis.Regimes[-1], or for the whole sample {GiveModel}."
            ),
            { Approximation: not null } => new(
                "every form is Rejected",
                $"Pipe in its approximation, $analysis.Approximation, or {GiveModel}."
            ),
            _ => new($"it is {analysis.Outcome}", $"Its Reason says why. To go on regardless, {GiveModel}."),
        };
    }
}
