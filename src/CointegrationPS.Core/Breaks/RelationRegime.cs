using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Terms;

namespace CointegrationPS.Breaks;

/// <summary>A stretch of time without a change, and the change with which it begins.</summary>
[Stored]
public sealed record RelationRegime : Result, IHasRelation
{
    internal RelationRegime(RegimeHistory history, int place)
        : base(history.Regimes[place].Sample) => (History, Place, OwnNotes) = (history, place, history.Notes);

    public bool RelationShown => Own.IsShown;

    /// <summary>Of no relation, allowing for the search; null if the regime is too short to be tested.</summary>
    public double? RelationPValue => Own.Evidence.PValue;

    /// <summary>At the regime's mean x.</summary>
    public double? Slope => Fit?.Curve[0].Slope;

    public double? SlopeLower => Fit?.Curve[0].SlopeLower;

    public double? SlopeUpper => Fit?.Curve[0].SlopeUpper;

    /// <summary>In points; null unless a relation is shown.</summary>
    public double? HalfLife => Own.HalfLife;

    public ChangeKind Change => Opening?.Kind ?? ChangeKind.None;

    /// <summary>In a sole regime, that of no change at all; null in the first of several.</summary>
    public double? ChangePValue => History.Changes.Length == 0 ? History.PValue : Opening?.PValue;

    /// <summary>The interval for From; null in the first regime.</summary>
    public object? FromLower => Opening is null ? null : History.Fit.Sample.TimeAt(Opening.Earliest).Value;

    public object? FromUpper => Opening is null ? null : History.Fit.Sample.TimeAt(Opening.Latest).Value;

    /// <summary>Null if the regime is too short for the model.</summary>
    public RegressionResult? Fit => Own.Fit;

    public string Model => History.Fit.Model.Name;

    public double Alpha => History.Alpha;

    public int Draws => History.Draws;

    public long Seed => History.Seed;

    internal RegimeHistory History { get; private init; }

    internal int Place { get; private init; }

    internal Regime Own => History.Regimes[Place];

    internal Change? Opening => Place == 0 ? null : History.Changes[Place - 1];

    internal override string Summary =>
        $"{Sample.TimeAt(0)} to {Sample.TimeAt(N - 1)}: {(RelationShown ? "cointegrated" : "no relation is shown")}";

    // The history's notes are those of the whole series.
    private protected override IEnumerable<string> DataNotes => [];

    Relation IHasRelation.ToRelation()
    {
        ModelFit whole = History.Fit;
        Relation own = (Fit as IHasRelation)?.ToRelation()
            ?? new(Sample) { Curve = whole.Curve.Store().Model, Terms = TermBuilder.Within(Sample, whole.Model.Terms) };
        string note =
            $"These are the points of one regime, {Sample.TimeAt(0)} to {Sample.TimeAt(N - 1)}. Its dates "
            + "come from a search, which p-values and intervals here do not allow for.";
        return own with { Evidence = Own.Evidence, Notes = History.Changes.Length == 0 ? [] : [note] };
    }
}
