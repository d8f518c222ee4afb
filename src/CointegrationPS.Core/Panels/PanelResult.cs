using CointegrationPS.Analysis;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Panels;

/// <summary>One answer for many series. N counts the panel's dates.</summary>
[Stored]
public sealed record PanelResult : Result
{
    internal PanelResult(Sample meanSeries)
        : base(meanSeries) { }

    public string? SupportedModel => Outcome == nameof(OutcomeKind.Supported) ? Model : null;

    /// <summary>Of no relation in any series, under any candidate.</summary>
    public double RelationPValue => Models.Min(model => model.RelationPValue);

    public int SeriesCount => Members.Count;

    public IReadOnlyList<TermEstimate> MeanGroup => Focus.MeanGroup;

    public IReadOnlyList<TermEstimate> CommonEffects => Focus.CommonEffects;

    /// <summary>Supported, Rejected or Inconclusive.</summary>
    public string Outcome { get; internal init; } = "";

    public string Reason { get; internal init; } = "";

    public bool RelationShown { get; internal init; }

    /// <summary>The candidate of the estimates and the members.</summary>
    public string Model { get; internal init; } = "";

    public IReadOnlyList<PanelModel> Models { get; internal init; } = [];

    public IReadOnlyList<PanelMember> Members { get; internal init; } = [];

    /// <summary>The groups that could not be used; a note says why.</summary>
    public IReadOnlyList<string> LeftOut { get; internal init; } = [];

    public CrossDependenceResult? CrossDependence { get; internal init; }

    /// <summary>Null if a note says why, and in a result that version 1.1.0 saved.</summary>
    public CommonFactorResult? CommonFactorTest { get; internal init; }

    public bool RelationShownWithFactors => CommonFactorTest?.ShowsRelation ?? false;

    public double Alpha { get; internal init; }

    public int Draws { get; internal init; }

    public long Seed { get; internal init; }

    public string Verdict => $"{Outcome}. {Reason}";

    internal override string Summary => Verdict;

    internal PanelModel Focus => Models.First(model => model.Model == Model);

    private protected override IEnumerable<string> DataNotes => [];
}
