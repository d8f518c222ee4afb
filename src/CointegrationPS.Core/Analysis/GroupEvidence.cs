using CointegrationPS.Analysis.Steady;
using CointegrationPS.Bootstrap;
using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>The further draws that series need only because they are analysed together.</summary>
internal static class GroupEvidence
{
    private const int MostDraws = 100_000;

    /// <summary>
    /// A p-value at the floor of its draws could never outlast the adjustment, so it gets more of them.
    /// </summary>
    public static double?[] RelationPValues(IReadOnlyList<AnalysisResult> results, Work work)
    {
        int tested = results.Count(result => result.RelationPValue is not null);
        double? Resolved(AnalysisResult result)
        {
            int made = result.Models.Max(model => model.Relation?.Draws) ?? 0;
            int needed = (int)Math.Min(MostDraws, 2 * tested / result.Alpha);
            bool isAtFloor = result.RelationPValue is double p && ReferenceDistribution.IsLeast(p, made);
            if (!result.Settings.Settles || made >= needed || !isAtFloor)
            {
                return result.RelationPValue;
            }

            DecidingTests again = new(result.Settings with { Settles = false, Draws = needed }, new Omissions());
            return again.Relations([.. result.Models.Select(model => model.Tested)], work).Min(test => test?.PValue)
                ?? result.RelationPValue;
        }

        return [.. results.Select(Resolved)];
    }
}
