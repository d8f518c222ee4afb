using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

/// <summary>The whole analysis of one series. A part that could not be computed is null, and a note says why.</summary>
public sealed record AnalysisResult : Result
{
    internal AnalysisResult(Sample sample, AnalysisSettings settings)
        : base(sample) => Settings = settings;

    public string Verdict => string.Join(" ", [VerdictWriter.Finding(this), .. Cautions]);

    /// <summary>The simplest form that is not rejected; null if all are.</summary>
    public string? SelectedModel => Selected?.Model;

    public NoteCollection Cautions => new(VerdictWriter.Cautions(this));

    public bool XLooksStationary => UnitRoot is { Reject: true } && Stationarity is not { PValue: <= 0.01 };

    public bool ResidualsLookNonstationary => Cointegration is { Reject: false };

    public bool MethodsDisagree => Focus.Dissenters.Any();

    public double Alpha => Settings.Alpha;

    public int Draws => Settings.Draws;

    public long Seed => Settings.Seed;

    /// <summary>The candidates, simplest first.</summary>
    public IReadOnlyList<ModelAnalysis> Models { get; internal init; } = [];

    /// <summary>The ADF test of x.</summary>
    public UnitRootResult? UnitRoot { get; internal init; }

    /// <summary>The KPSS test of x.</summary>
    public UnitRootResult? Stationarity { get; internal init; }

    public MemoryResult? Memory { get; internal init; }

    /// <summary>
    /// The Engle-Granger test of the selected form's residuals, or of the last form's if none is selected.
    /// </summary>
    public UnitRootResult? Cointegration => Focus.Cointegration;

    public LcvResult? Lcv { get; internal init; }

    internal AnalysisSettings Settings { get; }

    internal int GroupCount { get; init; } = 1;

    internal ModelAnalysis? Selected => Models.FirstOrDefault(model => !model.Reject);

    internal ModelAnalysis Focus => Selected ?? Models[^1];
}
