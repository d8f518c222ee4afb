using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Terms;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Stability;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationStability")]
[OutputType(typeof(StabilityResult), typeof(bool))]
public sealed class TestRelationStabilityCommand : ModelCommand
{
    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool SeeksBreak => true;

    private protected override bool IsQuiet => Quiet;

    private protected override void Begin()
    {
        base.Begin();
        Resampling.Validate(Draws);
        Seed ??= RandomStream.DrawSeed();
    }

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
