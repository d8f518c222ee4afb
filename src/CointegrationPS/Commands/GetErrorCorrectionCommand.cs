using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "ErrorCorrection")]
[OutputType(typeof(ErrorCorrectionResult))]
public sealed class GetErrorCorrectionCommand : ModelCommand
{
    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool ReliesOnModel => true;

    private protected override void Compute(Sample sample) =>
        Emit(
            ErrorCorrectionResult.Of(
                FitForTesting(sample),
                EstimatorOr(Estimator),
                Lag,
                Seed ??= RandomStream.DrawSeed(),
                Work
            )
        );
}
