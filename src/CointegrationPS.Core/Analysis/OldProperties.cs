using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Analysis;

// Properties that follow the SNU bootstrap, which decides nothing. They are kept only for scripts that use them.

public sealed partial record AnalysisResult
{
    /// <summary>The simplest form that the SNU bootstrap does not reject; null if all are.</summary>
    public string? SelectedModel => Models.FirstOrDefault(model => !model.Reject)?.Model;

    /// <summary>The reasons not to take SelectedModel for an answer.</summary>
    public NoteCollection Cautions => new(SelectionCautions());

    public bool XLooksStationary => UnitRoot is { Reject: true } && Stationarity is not { PValue: <= 0.01 };

    public bool ResidualsLookNonstationary => Cointegration is { Reject: false };

    public bool MethodsDisagree => SelectedOrLast?.Dissenters.Any() ?? false;

    /// <summary>The Engle-Granger test of the selected form's residuals, or else of the last form's.</summary>
    public UnitRootResult? Cointegration => SelectedOrLast?.Cointegration;

    private ModelAnalysis? SelectedOrLast =>
        Models.FirstOrDefault(model => !model.Reject) ?? Models.ElementAtOrDefault(^1);

    private IEnumerable<string> SelectionCautions()
    {
        if (XLooksStationary)
        {
            yield return $"Caution: {Sample.Labels.XName} looks stationary (ADF "
                + $"{UnitRoot!.PValuePhrase}), and these tests assume that it is I(1).";
        }

        if (ResidualsLookNonstationary)
        {
            ModelAnalysis? better = Models.FirstOrDefault(model =>
                !model.Reject && model.Cointegration is { Reject: true }
            );
            yield return "Caution: the residuals look nonstationary (Engle-Granger "
                + $"{Cointegration!.PValuePhrase}), so the relation may be spurious"
                + (better is null ? "." : $" or curved; those of {better.Model} look stationary.");
        }

        if (MethodsDisagree)
        {
            yield return $"Caution: the methods disagree; {SelectedOrLast!.Model} is "
                + $"{(SelectedOrLast.Reject ? "not " : "")}rejected by {ShowList(SelectedOrLast.Dissenters)}.";
        }
    }
}

public sealed partial record ModelAnalysis
{
    /// <summary>1 if these data do not allow the test.</summary>
    public double PValue => SnuBootstrap?.PValue ?? 1;

    /// <summary>Holm's adjustment of PValue over all the groups analysed together.</summary>
    [Stored]
    public double AdjustedPValue
    {
        get => AmongGroups?.Value ?? PValue;
        private init => AmongGroups = new(value);
    }

    public bool Reject => PValue <= Fit.Alpha;

    internal Lazy<double>? AmongGroups { get; init; }

    internal IEnumerable<string> Dissenters =>
        Comparison.Where(entry => entry.Test is not null && entry.Test.Reject != Reject).Select(entry => entry.Name);
}
