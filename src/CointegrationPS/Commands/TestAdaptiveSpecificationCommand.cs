using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Bootstrap;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "AdaptiveSpecification")]
[OutputType(typeof(AdaptiveResult), typeof(bool))]
public sealed class TestAdaptiveSpecificationCommand : ModelCommand
{
    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Begin()
    {
        base.Begin();
        Resampling.Validate(Draws);
        Seed ??= RandomStream.DrawSeed();
    }

    private protected override void Compute(Sample sample) =>
        Emit(
            new AdaptiveTest(new TestSettings { Draws = Draws }).Run(
                FitForTesting(sample),
                null,
                Seed!.Value,
                Alpha,
                Work
            )
        );
}
