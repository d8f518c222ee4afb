using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Specification.Restrictions;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationRestriction")]
[OutputType(typeof(RestrictionResult), typeof(bool))]
public sealed class TestRelationRestrictionCommand : ModelCommand
{
    [Parameter(Mandatory = true, Position = 0), ValidateNotNullOrEmpty]
    public string[] Restriction { get; set; } = [];

    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; } = Estimator.LowFrequency;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Compute(Sample sample) =>
        Emit(RestrictionTest.Run(FitForTesting(sample), new EstimatorSettings(Estimator, Alpha), Restriction, Work));
}
