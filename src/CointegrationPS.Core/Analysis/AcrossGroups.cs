using CointegrationPS.Analysis.RuleTwo;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Analysis;

/// <summary>What changes when several series are analysed together.</summary>
internal static class AcrossGroups
{
    private const int MostDraws = 100_000;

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

    public static AnalysisResult[] Adjust(IReadOnlyList<AnalysisResult> results, Work work) =>
        AdjustRelations(AdjustForms(results), work);

    private static AnalysisResult[] AdjustRelations(AnalysisResult[] results, Work work)
    {
        int[] tested =
        [
            .. Enumerable.Range(0, results.Length).Where(group => results[group].RelationPValue is not null),
        ];
        double[] adjusted = MultipleTesting.Holm(
            Array.ConvertAll(tested, group => Resolved(results[group], tested.Length, work))
        );
        foreach ((int group, double pValue) in tested.Zip(adjusted))
        {
            results[group] = results[group] with
            {
                AdjustedRelationPValue = Math.Max(pValue, results[group].RelationPValue!.Value),
            };
        }

        return results;
    }

    /// <summary>
    /// A p-value at the floor of its draws could never outlast the adjustment, so it gets more of them.
    /// </summary>
    private static double Resolved(AnalysisResult result, int series, Work work)
    {
        double pValue = result.RelationPValue!.Value;
        int made = result.Models.Max(model => model.Relation?.Draws) ?? 0;
        int needed = (int)Math.Min(MostDraws, 2 * series / result.Alpha);
        if (!result.Settings.Settles || made >= needed || pValue * (made + 1) > 1.5)
        {
            return pValue;
        }

        DecidingTests again = new(result.Settings with { Settles = false, Draws = needed }, new Omissions());
        return again.Relations([.. result.Models.Select(model => model.Tested)], work).Min(test => test?.PValue)
            ?? pValue;
    }

    private static AnalysisResult[] AdjustForms(IReadOnlyList<AnalysisResult> results)
    {
        AnalysisResult[] adjusted = [.. results];
        int[] tested = [.. Enumerable.Range(0, results.Count).Where(group => results[group].Models.Count > 0)];
        double[][] ofForms =
        [
            .. Enumerable
                .Range(0, tested.Length == 0 ? 0 : results[tested[0]].Models.Count)
                .Select(model =>
                    MultipleTesting.Holm(Array.ConvertAll(tested, group => results[group].Models[model].PValue))
                ),
        ];
        foreach ((int place, int group) in tested.Index())
        {
            adjusted[group] = results[group] with
            {
                Models = results[group]
                    .Models.Select((model, index) => model with { AdjustedPValue = ofForms[index][place] })
                    .AsValues(),
            };
        }

        return adjusted;
    }
}
