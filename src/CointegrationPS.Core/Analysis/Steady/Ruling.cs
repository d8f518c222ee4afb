namespace CointegrationPS.Analysis.Steady;

/// <summary>What a rule makes of the evidence. Focus is the place of the candidate that it speaks of.</summary>
internal sealed record Ruling(Ruling.Case Kind, int Focus, bool Borderline)
{
    public bool ShowsRelation => Kind is Case.Supported or Case.EveryFormRejected or Case.FormUnsettled;

    internal enum Case
    {
        Obstructed,
        NoRelation,
        RestsOnOnePoint,
        XNotNeeded,
        Supported,
        EveryFormRejected,

        /// <summary>The forms that stand are not those under which the relation is shown.</summary>
        FormUnsettled,
    }
}
