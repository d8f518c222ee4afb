using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Analysis;

/// <summary>The whole analysis of one series. A part that could not be computed is null, and a note says why.</summary>
[Stored]
public sealed partial record AnalysisResult : Result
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

    public double Alpha => Settings.Alpha;

    public int Draws => Settings.Draws;

    public long Seed => Settings.Seed;

    /// <summary>The candidates, simplest first; none if x has too few values for any test.</summary>
    [Stored]
    public IReadOnlyList<ModelAnalysis> Models { get; internal init; } = new ValueList<ModelAnalysis>([]);

    /// <summary>The ADF test of x.</summary>
    [Stored]
    public UnitRootResult? UnitRoot { get; internal init; }

    /// <summary>The KPSS test of x.</summary>
    [Stored]
    public UnitRootResult? Stationarity { get; internal init; }

    [Stored]
    public MemoryResult? Memory { get; internal init; }

    [Stored]
    public LcvResult? Lcv { get; internal init; }

    internal override string Summary => Verdict;

    [Stored]
    internal AnalysisSettings Settings { get; private init; }

    [Stored]
    internal Finding Finding { get; private init; }

    internal ModelAnalysis? Supported => Finding.Candidate is int index ? Models[index] : null;

    /// <summary>The candidate whose residuals are worth a look.</summary>
    internal ModelAnalysis? Focus => FocusOf(Models, Finding);

    internal static ModelAnalysis? FocusOf(IReadOnlyList<ModelAnalysis> models, Finding finding) =>
        finding.Candidate is int index
            ? models[index]
            : models.FirstOrDefault(model => model.Survives) ?? models.ElementAtOrDefault(^1);
}
