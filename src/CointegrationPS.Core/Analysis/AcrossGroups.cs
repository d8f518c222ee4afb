using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Analysis;

/// <summary>What changes when several series are analysed together.</summary>
internal static class AcrossGroups
{
    public static AnalysisResult[] Adjust(IReadOnlyList<AnalysisResult> results)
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
