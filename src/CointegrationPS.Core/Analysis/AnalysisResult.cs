using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The whole analysis of one series. A part that could not be computed is null, and a note says why.</summary>
public sealed record AnalysisResult : Result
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

    /// <summary>The points after which half of a deviation from the supported model is gone.</summary>
    public double? HalfLife => Supported?.Form is { } form ? Autoregression.HalfLife(form.ErrorCoefficients, N) : null;

    public string Verdict => $"{Outcome}. {Reason}";

    /// <summary>
    /// The simplest form that the SNU bootstrap does not reject; null if all are. It says nothing of a relation.
    /// </summary>
    public string? SelectedModel => Selected?.Model;

    public NoteCollection Cautions => new(SelectionCautions.Of(this));

    public bool XLooksStationary => UnitRoot is { Reject: true } && Stationarity is not { PValue: <= 0.01 };

    public bool ResidualsLookNonstationary => Cointegration is { Reject: false };

    public bool MethodsDisagree => SelectedOrLast?.Dissenters.Any() ?? false;

    public double Alpha => Settings.Alpha;

    public int Draws => Settings.Draws;

    public long Seed => Settings.Seed;

    /// <summary>The candidates, simplest first; none if x has too few values for any test.</summary>
    public IReadOnlyList<ModelAnalysis> Models { get; internal init; } = new ValueList<ModelAnalysis>([]);

    /// <summary>The ADF test of x.</summary>
    public UnitRootResult? UnitRoot { get; internal init; }

    /// <summary>The KPSS test of x.</summary>
    public UnitRootResult? Stationarity { get; internal init; }

    public MemoryResult? Memory { get; internal init; }

    /// <summary>
    /// The Engle-Granger test of the selected form's residuals, or of the last form's if none is selected.
    /// </summary>
    public UnitRootResult? Cointegration => SelectedOrLast?.Cointegration;

    public LcvResult? Lcv { get; internal init; }

    internal override string Summary => Verdict;

    internal AnalysisSettings Settings { get; }

    internal Finding Finding { get; }

    internal ModelAnalysis? Supported => Finding.Candidate is int index ? Models[index] : null;

    /// <summary>The candidate whose residuals are worth a look.</summary>
    internal ModelAnalysis? Focus =>
        Supported ?? Models.FirstOrDefault(model => model.Form is { Reject: false }) ?? Last;

    internal ModelAnalysis? SelectedOrLast => Selected ?? Last;

    private ModelAnalysis? Selected => Models.FirstOrDefault(model => !model.Reject);

    private ModelAnalysis? Last => Models.Count > 0 ? Models[^1] : null;
}
