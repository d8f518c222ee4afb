using CointegrationPS.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// What the tested candidates amount to, as a function of their values alone. Focus is the place of the candidate that
/// it speaks of. docs/verdict.md states it.
/// </summary>
internal sealed record Ruling(Ruling.Case Kind, int Focus, bool Borderline)
{
    /// <summary>
    /// A simpler curve may share a wider one's relation if its own p-value is within this many Alphas.
    /// </summary>
    private const double Near = 4;

    internal enum Case
    {
        NotApplicable,
        NoRelation,
        ControlsMayCarryIt,
        Supported,
        EveryFormRejected,

        /// <summary>The forms that stand are not those under which the relation is shown.</summary>
        FormUnsettled,
        CurveOrChange,
        Changed,
    }

    public bool ShowsRelationWithX => Kind is Case.Supported or Case.EveryFormRejected or Case.FormUnsettled;

    /// <summary>Each candidate's evidence is what <see cref="Shared"/> gave it.</summary>
    public static Ruling OnOneRelation(ModelAnalysis[] all)
    {
        int[] places = [.. Enumerable.Range(0, all.Length)];
        int[] related = Array.FindAll(places, place => all[place].Evidence is { IsShown: true, NeedsX: true });
        int[] standing = Array.FindAll(related, place => all[place].Survives);
        int clearest = places.MinBy(place => (!all[place].Evidence.IsShown, all[place].Evidence.OfResiduals ?? 1));
        int focus = standing.FirstOrDefault(related.LastOrDefault(clearest));
        RelationEvidence evidence = all[focus].Evidence;
        Case kind =
            !evidence.Applies ? Case.NotApplicable
            : !evidence.IsShown ? Case.NoRelation
            : !evidence.NeedsX ? Case.ControlsMayCarryIt
            : standing.Length > 0 ? Case.Supported
            : all.All(candidate => candidate.FormRejected) ? Case.EveryFormRejected
            : Case.FormUnsettled;
        ModelAnalysis[] deciding =
            related.Length == 0 ? []
            : standing.Length > 0 ? all[..(focus + 1)]
            : all;
        bool isClose = all[clearest].Evidence.IsBorderline || deciding.Any(candidate => candidate.IsFormClose);
        return new(kind, focus, isClose && kind != Case.NotApplicable);
    }

    /// <summary>
    /// A relation under one polynomial is one under every higher degree, and under a lower one if nothing is seen of
    /// the power that this lacks. Any is one under a spline. Such a candidate gets the evidence of the other.
    /// </summary>
    public static RelationEvidence Shared(ModelAnalysis candidate, ModelAnalysis[] all)
    {
        static int? DegreeOf(ModelAnalysis model) => model.Tested.IsSpline ? int.MaxValue : model.Tested.Curve.Degree;
        (RelationEvidence own, int? degree) = (candidate.Evidence, DegreeOf(candidate));
        bool isNear = own.OfResiduals <= Near * own.Alpha && candidate.LongRunPValue > own.Alpha;
        bool Lends(ModelAnalysis other) =>
            other.Evidence is { IsShown: true, NeedsX: true }
            && (candidate.Tested.IsSpline || DegreeOf(other) < degree || (DegreeOf(other) > degree && isNear));
        return own is { IsShown: false, NeedsX: true, Obstacle: Obstacle.None }
            ? all.Where(Lends).MinBy(other => other.Evidence.PValue)?.Evidence ?? own
            : own;
    }

    /// <summary>A change overrules one steady relation.</summary>
    public Ruling Given(ChangeInquiry changes) =>
        changes.History is not null
            ? new(Case.Changed, changes.Candidate, changes.IsBorderline)
            : new(changes.IsCurveOrChange ? Case.CurveOrChange : Kind, Focus, Borderline || changes.IsBorderline);
}
