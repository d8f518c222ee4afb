using CointegrationPS.Bootstrap;
using CointegrationPS.Cointegration;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Analysis;

/// <summary>What changes when several series are analysed together.</summary>
internal static class AcrossGroups
{
    private const int MostDraws = 100_000;

    /// <summary>
    /// The draws beyond Alpha over the number of series: enough for a clear case, and for a close one.
    /// </summary>
    private static readonly int[] Resolutions = [2, 10];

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

    /// <summary>
    /// Holm's adjustment. Draws that settle a series against Alpha are too few against Alpha over the number of series,
    /// so a relation that the adjustment would take away gets more of them.
    /// </summary>
    public static AnalysisResult[] Adjust(IReadOnlyList<AnalysisResult> results, Work work)
    {
        AnalysisResult[] tested = [.. results.Where(result => result.RelationPValue is not null)];
        double[] own = Array.ConvertAll(tested, result => result.RelationPValue!.Value);
        foreach (int resolution in Resolutions)
        {
            foreach ((int place, double withOthers) in MultipleTesting.Holm(own).Index())
            {
                AnalysisResult result = tested[place];
                int draws = (int)Math.Min(MostDraws, resolution * tested.Length / result.Alpha) - 1;
                if (
                    result.RelationShown
                    && withOthers > result.Alpha
                    && result.Settings.Settles
                    && draws > result.Evidence.Draws
                )
                {
                    own[place] = Redrawn(result, new(draws, result.Alpha), work);
                }
            }
        }

        Queue<double> adjusted = new(MultipleTesting.Holm(own));
        return
        [
            .. results.Select(result =>
                result.RelationPValue is double p
                    ? result with
                    {
                        AdjustedRelationPValue = Math.Max(p, adjusted.Dequeue()),
                    }
                    : result
            ),
        ];
    }

    private static double Redrawn(AnalysisResult result, DrawSchedule schedule, Work work) =>
        new RelationInquiry(schedule, result.Seed, work)
            .Draw([.. result.Models.Select(model => model.Tested)], new())
            .Where((_, place) => result.Models[place].Evidence.IsShown)
            .Min(scores => scores?.PValue)
        ?? 1;
}
