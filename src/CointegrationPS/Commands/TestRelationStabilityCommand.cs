using System.Management.Automation;
using CointegrationPS.Breaks;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationStability")]
[OutputType(typeof(StabilityResult), typeof(bool))]
public sealed class TestRelationStabilityCommand : DrawnTestCommand
{
    private protected override bool SeeksBreak => true;

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);

        Emit(
            StabilityTest.Run(
                fit,
                SoughtBreak,
                ChangeSearch.PlanFor(new(IsBound(nameof(Draws)) ? Draws : null, Alpha), SeedOf(Seed)),
                Alpha,
                Work
            ),
            Diagnosis.Notes(fit, Work)
        );
    }
}
