using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Analysis;

/// <summary>What changes when several series are analysed together.</summary>
internal static class AcrossGroups
{
    /// <summary>
    /// Null unless several series were tested, and some show a relation that the adjustment takes away.
    /// </summary>
    public static string? ChanceWarning(AnalysisResult[] results)
    {
        AnalysisResult[] tested = Array.FindAll(results, result => result.RelationPValue is not null);
        int shown = tested.Count(result => result.RelationShown);
        int lasting = tested.Count(result => result.RelationShown && result.AdjustedRelationPValue <= result.Alpha);
        return lasting == shown
            ? null
            : $"{shown} of {tested.Length} series show a relation, and chance alone would give about "
                + $"{Show(tested.Length * tested[0].Alpha, 2)}. Allowing for their number leaves {lasting}: see "
                + "AdjustedRelationPValue, or pool them with Invoke-PanelAnalysis.";
    }

    /// <summary>A series that was not tested has no p-value of a relation.</summary>
    public static AnalysisResult[] Adjust(IReadOnlyList<AnalysisResult> given, double?[] ofRelations)
    {
        AnalysisResult[] results = [.. given];
        int[] tested = [.. Enumerable.Range(0, results.Length).Where(group => ofRelations[group] is not null)];
        double[] adjusted = MultipleTesting.Holm(Array.ConvertAll(tested, group => ofRelations[group]!.Value));
        foreach ((int group, double pValue) in tested.Zip(adjusted))
        {
            results[group] = results[group] with
            {
                AdjustedRelationPValue = Math.Max(pValue, results[group].RelationPValue!.Value),
            };
        }

        return results;
    }
}
