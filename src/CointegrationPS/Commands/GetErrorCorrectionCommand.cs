using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "ErrorCorrection")]
[OutputType(typeof(ErrorCorrectionResult))]
public sealed class GetErrorCorrectionCommand : EstimatingCommand
{
    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RelationEvidence evidence = EvidenceFor(fit);
        Emit(ErrorCorrectionResult.Of(fit, PlainFit.Or(Named, fit, evidence, Alpha, Work), Lag, Work));
    }
}
