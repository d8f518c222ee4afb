using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Specification.Adaptive;
using CointegrationPS.Specification.Statistics;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "AdaptiveSpecification")]
[OutputType(typeof(AdaptiveResult), typeof(bool))]
public sealed class TestAdaptiveSpecificationCommand : DrawnTestCommand
{
    private protected override void Compute(Sample sample) =>
        Emit(
            new AdaptiveTest(new TestSettings { Draws = Draws }).Run(
                FitForTesting(sample),
                null,
                SeedOf(Seed),
                Alpha,
                Work
            )
        );
}
