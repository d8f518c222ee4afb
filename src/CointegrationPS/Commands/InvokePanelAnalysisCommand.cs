using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Panels;
using CointegrationPS.Panels.CommonFactors;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "PanelAnalysis")]
[OutputType(typeof(PanelResult), typeof(bool))]
public sealed class InvokePanelAnalysisCommand : CandidatesCommand
{
    [Parameter, Number(Whole = true)]
    public int CommonFactors { get; set; } = 1;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    private FactorSettings Factors => new(CommonFactors, Lag);

    /// <summary>It is made for the first series, which may bring the model.</summary>
    private PanelAnalysis Analysis =>
        field ??= new PanelAnalysis(Settings, Work) { Factors = Factors, FindsSeasons = !IsBound(nameof(Seasonal)) };

    private protected override void Begin()
    {
        base.Begin();
        Factors.Validate();
    }

    private protected override void Compute(Sample sample)
    {
        RequireSharedModel(ChosenCurves);
        Warnings.Write(sample.Labels.Group, sample.Notes);
        Analysis.Membership.Add(sample);
    }

    private protected override void GroupFailed(string group, CointegrationException failure) =>
        Analysis.Membership.LeaveOut(group, failure.Message);

    private protected override void End()
    {
        base.End();
        PanelResult result = Analysis.Run();
        ExplainSettings(result);
        Warnings.Write(null, result.Notes);
        WriteObject(Quiet ? result.SupportedModel is not null : result);
    }
}
