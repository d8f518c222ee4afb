using CointegrationPS.Dynamics;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Analysis.Steady;

/// <summary>
/// Rules on one relation for the whole sample. The ruling is a function of the evidence alone. docs/verdict.md states
/// it.
/// </summary>
internal abstract class SteadyRule
{
    /// <summary>
    /// A simpler curve may share a wider one's relation if its own p-value is within this many Alphas.
    /// </summary>
    private const double Near = 4;

    public Verdict Decide(ModelAnalysis[] models, AnalysisSettings settings, Omissions omissions, Work work)
    {
        Evidence evidence = Evidence.Gather(models, settings, omissions, work.Part("", 0, 0.7));
        return Conclude(evidence, Apply(evidence, settings.Alpha), settings, omissions, work);
    }

    protected virtual Verdict Conclude(
        Evidence evidence,
        Ruling ruling,
        AnalysisSettings settings,
        Omissions omissions,
        Work work
    )
    {
        ModelFit focus = evidence.Candidates[ruling.Focus].Tested;
        HalfLives HalfLife() => HalfLives.Of(focus, settings.Seed, settings.Alpha, work.Silent);
        Adjustment[] Speeds() =>
            AdjustmentRegression.Of(new(focus, null, forForecast: false, work), focus, focus.Fitted, settings.Alpha);
        HalfLives? halfLives = ruling.Kind == Ruling.Case.Obstructed ? null : omissions.Try("The half-life", HalfLife);
        Adjustment[]? speeds =
            ruling.Kind == Ruling.Case.Supported ? omissions.Try("The speed of adjustment", Speeds) : null;
        return new Verdict(evidence.Candidates, new Wording(evidence, ruling, halfLives, speeds).Finding());
    }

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

        bool NeedsX(int candidate) => Evidence.NeedsX(evidence.Roles[candidate]);

        // Lazily, since the forms beyond the first that stands have not been tested.
        IEnumerable<int> standing = Enumerable
            .Range(0, all.Length)
            .Where(i => all[i].Survives && HasRelation(all[i], all, alpha));
        int closest = Array.FindLastIndex(all, candidate => candidate.Relation is { Reject: true });
        int focus = standing.Where(NeedsX).Concat(standing).FirstOrDefault(closest);
        Ruling.Case kind =
            !NeedsX(focus) ? Ruling.Case.XNotNeeded
            : standing.Any() ? Ruling.Case.Supported
            : all.All(candidate => candidate.FormRejected) ? Ruling.Case.EveryFormRejected
            : Ruling.Case.FormUnsettled;
        bool[] decidingForms = standing.Any() ? evidence.Settled.Forms[..(focus + 1)] : evidence.Settled.Forms;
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
