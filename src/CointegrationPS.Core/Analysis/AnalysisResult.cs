using System.Dynamic;
using System.Linq.Expressions;
using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;

namespace CointegrationPS.Analysis;

/// <summary>
/// The whole analysis of one series. A part that could not be computed is null, and a note says why.
/// </summary>
[Stored]
public sealed record AnalysisResult : Result, IHasRelation, IDynamicMetaObjectProvider
{
    internal AnalysisResult(Sample sample, AnalysisSettings settings, RelationEvidence evidence, Finding finding)
        : base(sample) => (Settings, Evidence, Finding) = (settings, evidence, finding);

    /// <summary>Supported, Rejected, Inconclusive or NotApplicable.</summary>
    public string Outcome => Finding.Kind.ToString();

    /// <summary>Null unless the outcome is Supported.</summary>
    public string? SupportedModel => Supported?.Model;

    public string Reason =>
        Finding.Headline is null ? Finding.Explanation : $"{Finding.Headline}. {Finding.Explanation}";

    public NoteCollection NextSteps => new(Finding.NextSteps);

    /// <summary>The supported model's coefficients; empty for any other outcome.</summary>
    public IReadOnlyList<TermEstimate> Estimates => Supported?.Fit.Terms ?? new ValueList<TermEstimate>([]);

    /// <summary>Of the supported model or the approximation, at the mean of x.</summary>
    public double? Slope => Reported?.Slope;

    public double? SlopeLower => Reported?.SlopeLower;

    public double? SlopeUpper => Reported?.SlopeUpper;

    /// <summary>As Get-ErrorCorrection gives them; empty unless the outcome is Supported.</summary>
    public IReadOnlyList<Adjustment> Adjustments { get; internal init; } = new ValueList<Adjustment>([]);

    /// <summary>Of no relation under any candidate, allowing for their number; null if none could be tested.</summary>
    public double? RelationPValue => Evidence.PValue;

    /// <summary>Holm's adjustment over all the series analysed together.</summary>
    public double? AdjustedRelationPValue { get; internal init; }

    public bool RelationShown => Evidence.IsShown;

    /// <summary>Whether another seed could well give another outcome.</summary>
    public bool Borderline => Finding.Borderline;

    /// <summary>The points after which half of a deviation is gone for good, where a relation is shown.</summary>
    public double? HalfLife { get; internal init; }

    public double? HalfLifeLower { get; internal init; }

    /// <summary>Null if it is unbounded.</summary>
    public double? HalfLifeUpper { get; internal init; }

    /// <summary>The root mean square by which the candidate in focus misses the approximation's shape.</summary>
    public double? Misfit => Finding.Misfit;

    /// <summary>
    /// Where a relation is shown and every form is rejected, the spline; without one, the candidate in focus.
    /// </summary>
    public RegressionResult? Approximation => Misfit is null ? null : Spline ?? Focus!.Fit;

    /// <summary>Whether a relation is shown to have changed, begun or ended. The outcome is then Rejected.</summary>
    public bool Changed => History is not null;

    /// <summary>Oldest first; empty unless the relation changed.</summary>
    public IReadOnlyList<RelationRegime> Regimes => (History?.Rows() ?? []).AsValues();

    /// <summary>The slope of y's first differences on x's.</summary>
    public TermEstimate? ShortRun { get; internal init; }

    public string Verdict => $"{Outcome}. {Reason}";

    public double Alpha => Settings.Alpha;

    public int Draws => Settings.Draws;

    public long Seed => Settings.Seed;

    /// <summary>The candidates, simplest first; none if x has too few values for any test.</summary>
    public IReadOnlyList<ModelAnalysis> Models { get; internal init; } = new ValueList<ModelAnalysis>([]);

    internal override string Summary => Verdict;

    internal AnalysisSettings Settings { get; private init; }

    internal RelationEvidence Evidence { get; private init; }

    internal Finding Finding { get; init; }

    internal RegimeHistory? History { get; init; }

    /// <summary>Set where every form is rejected, if the data can carry one.</summary>
    internal RegressionResult? Spline { get; init; }

    /// <summary>The estimate that it stands behind.</summary>
    internal RegressionResult? Reported => Supported?.Fit ?? Approximation;

    internal ModelAnalysis? Supported => Finding.Candidate is int index ? Models[index] : null;

    /// <summary>The candidate whose residuals are worth a look.</summary>
    internal ModelAnalysis? Focus => Finding.Focus is int place ? Models[place] : null;

    /// <summary>What bears on the verdict is more serious than a remark on the data.</summary>
    private protected override IEnumerable<string> NotesInOrder => [.. OwnNotes, .. DataNotes];

    Relation IHasRelation.ToRelation() => AnalysedRelation.Of(this);

    DynamicMetaObject IDynamicMetaObjectProvider.GetMetaObject(Expression parameter) =>
        new OnRequest(parameter, this, Comparison.OfSeries);
}
