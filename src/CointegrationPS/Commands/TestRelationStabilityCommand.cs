using System.Management.Automation;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Stability;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationStability")]
[OutputType(typeof(StabilityResult), typeof(bool))]
public sealed class TestRelationStabilityCommand : DrawnTestCommand
{
    private protected override bool SeeksBreak => true;

    private protected override void Compute(Sample sample) =>
        Emit(
            StabilityTest.Run(
                FitForTesting(sample),
                BreakIn is [BreakKind only] ? only : null,
                new DrawPlan(Draws, Seed!.Value),
                Alpha,
                Work
            )
        );
}
