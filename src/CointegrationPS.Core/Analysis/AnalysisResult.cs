using CointegrationPS.Breaks;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>
/// The whole analysis of one series. A part that could not be computed is null, and a note or the report says why.
/// </summary>
[Stored]
public sealed record AnalysisResult : Result, IHasRelation
{
    internal AnalysisResult(Sample sample, AnalysisSettings settings, Finding finding)
        : base(sample) => (Settings, Finding) = (settings, finding);

    /// <summary>Supported, Rejected, Inconclusive or NotApplicable.</summary>
    public string Outcome => Finding.Kind.ToString();

    /// <summary>Null unless the outcome is Supported.</summary>
    public string? SupportedModel => Supported?.Model;

    public string Reason => Finding.Reason;

    public NoteCollection NextSteps => new(Finding.NextSteps);

    /// <summary>The supported model's coefficients; empty for any other outcome.</summary>
    public IReadOnlyList<TermEstimate> Estimates => Supported?.Fit.Terms ?? new ValueList<TermEstimate>([]);

    /// <summary>Of no relation under any candidate, allowing for their number; null if none could be tested.</summary>
    [Stored]
    public double? RelationPValue { get; internal init; }

    /// <summary>Holm's adjustment over all the series analysed together.</summary>
    [Stored]
    public double? AdjustedRelationPValue { get; internal init; }

    public bool RelationShown => Finding.RelationShown ?? false;

    /// <summary>Whether another seed could well give another outcome.</summary>
    public bool Borderline => Finding.Borderline ?? false;

    /// <summary>The points after which half of a deviation is gone for good, where a relation is shown.</summary>
    [Stored]
    public double? HalfLife { get; internal init; }

    public double? HalfLifeLower => Finding.HalfLives?.Lower;

    /// <summary>Null if it is unbounded.</summary>
    public double? HalfLifeUpper => RelationShown ? Finding.HalfLives?.Upper : null;

    /// <summary>The root mean square by which the approximation misses its best rival, in y's units.</summary>
    public double? Misfit => Finding.Misfit;

    /// <summary>Where a relation is shown and every form is rejected, the fit that comes closest.</summary>
    public RegressionResult? Approximation => Misfit is null ? null : Focus!.Fit;

    /// <summary>Whether a relation is shown to have changed, begun or ended. The outcome is then Rejected.</summary>
    public bool Changed => History is not null;

    /// <summary>Oldest first; empty unless the relation changed.</summary>
    public IReadOnlyList<RelationRegime> Regimes => (History?.Rows() ?? []).AsValues();

    /// <summary>The slope of y's first differences on x's.</summary>
    [Stored]
    public TermEstimate? ShortRun { get; internal init; }

    public string Verdict => $"{Outcome}. {Reason}";

    public double Alpha => Settings.Alpha;

    public int Draws => Settings.Draws;

    public long Seed => Settings.Seed;

    /// <summary>The candidates, simplest first; none if x has too few values for any test.</summary>
    [Stored]
    public IReadOnlyList<ModelAnalysis> Models { get; internal init; } = new ValueList<ModelAnalysis>([]);

    /// <summary>The ADF test of x.</summary>
    [Stored]
    public UnitRootResult? UnitRoot
    {
        get => field ?? Deferred?.UnitRoot;
        internal init;
    }

    /// <summary>The KPSS test of x.</summary>
    [Stored]
    public UnitRootResult? Stationarity
    {
        get => field ?? Deferred?.Stationarity;
        internal init;
    }

    [Stored]
    public MemoryResult? Memory
    {
        get => field ?? Deferred?.Memory;
        internal init;
    }

    [Stored]
    public LcvResult? Lcv
    {
        get => field ?? (Deferred is null ? null : CointegrationException.IfDataAllow(() => Deferred.Lcv));
        internal init;
    }

    internal override string Summary => Verdict;

    [Stored]
    internal AnalysisSettings Settings { get; private init; }

    [Stored]
    internal Finding Finding { get; private init; }

    [Stored]
    internal RegimeHistory? History { get; init; }

    /// <summary>Null once its checks have been made.</summary>
    internal SeriesChecks? Deferred { get; init; }

    internal ModelAnalysis? Supported => Finding.Candidate is int index ? Models[index] : null;

    /// <summary>The candidate whose residuals are worth a look.</summary>
    internal ModelAnalysis? Focus => FocusOf(Models, Finding);

    /// <summary>What bears on the verdict is more serious than a remark on the data.</summary>
    private protected override IEnumerable<string> NotesInOrder => [.. OwnNotes, .. DataNotes];

    internal static ModelAnalysis? FocusOf(IReadOnlyList<ModelAnalysis> models, Finding finding) =>
        (finding.Focus ?? finding.Candidate) is int index
            ? models[index]
            : models.FirstOrDefault(model => model.Survives) ?? models.ElementAtOrDefault(^1);

    Relation IHasRelation.ToRelation() => AnalysedRelation.Of(this);

    internal AnalysisResult Completed() =>
        this with
        {
            Lcv = Lcv,
            UnitRoot = UnitRoot,
            Stationarity = Stationarity,
            Memory = Memory,
            Deferred = null,
        };
}
