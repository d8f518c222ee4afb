using CointegrationPS.Cointegration;

namespace CointegrationPS.Analysis.RuleTwo;

/// <summary>Rule 2, a function of the evidence alone. docs/verdict.md states it.</summary>
internal static class SecondRule
{
    /// <summary>
    /// A simpler curve may share a wider one's relation if its own p-value is within this many Alphas.
    /// </summary>
    private const double Near = 4;

    public static Ruling Apply(Evidence evidence, double alpha)
    {
        ModelAnalysis[] all = evidence.Candidates;
        int best = Math.Max(0, Array.FindIndex(all, candidate => ReferenceEquals(candidate.Relation, evidence.Best)));
        if (evidence.Obstacle is not null || evidence.Best is null)
        {
            return new Ruling(Ruling.Case.Obstructed, best, Borderline: false);
        }

        if (!evidence.Best.Reject || evidence.DecisiveOutlier is not null)
        {
            return new Ruling(
                evidence.Best.Reject ? Ruling.Case.RestsOnOnePoint : Ruling.Case.NoRelation,
                best,
                !evidence.Settled.Relation
            );
        }

        bool NeedsX(int candidate) => evidence.Roles[candidate] is Role.Needed or Role.MayStandForTime;
        int[] standing =
        [
            .. Enumerable.Range(0, all.Length).Where(i => all[i].Survives && HasRelation(all[i], all, alpha)),
        ];
        int closest = Array.FindLastIndex(all, candidate => candidate.Relation is { Reject: true });
        int focus = standing.Where(NeedsX).Concat(standing).FirstOrDefault(closest);
        Ruling.Case kind =
            !NeedsX(focus) ? Ruling.Case.XNotNeeded
            : standing.Length > 0 ? Ruling.Case.Supported
            : all.All(candidate => candidate.FormRejected) ? Ruling.Case.EveryFormRejected
            : Ruling.Case.FormUnsettled;
        bool[] decidingForms = standing.Length > 0 ? evidence.Settled.Forms[..(focus + 1)] : evidence.Settled.Forms;
        return new Ruling(kind, focus, !evidence.Settled.Relation || decidingForms.Contains(false));
    }

    /// <summary>
    /// A relation under one polynomial is one under every higher degree, and under a lower one if nothing is seen of
    /// the power that this lacks.
    /// </summary>
    private static bool HasRelation(ModelAnalysis candidate, ModelAnalysis[] all, double alpha)
    {
        int? degree = candidate.Tested.Curve.Degree;
        int?[] shown =
        [
            .. all.Where(other => other.Relation is { Reject: true }).Select(other => other.Tested.Curve.Degree),
        ];
        return candidate.Relation is { Reject: true }
            || shown.Any(other => other < degree)
            || (
                shown.Any(other => other > degree)
                && candidate.Relation?.PValue <= Near * alpha
                && candidate.LongRunPValue > alpha
            );
    }
}
