using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Specification;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "PortmanteauSpecification")]
[OutputType(typeof(PortmanteauResult), typeof(bool))]
public sealed class TestPortmanteauSpecificationCommand : ModelCommand
{
    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? Lag { get; set; }

    [Parameter, Number(Whole = true)]
    public int ArOrder { get; set; } = 1;

    [Parameter]
    public SwitchParameter AsPublished { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Compute(Sample sample)
    {
        Portmanteau test = new(FitForTesting(sample), ArOrder, AsPublished, Work);
        Array.ForEach(
            Lag is null ? [test.Test(null, Alpha)] : Array.ConvertAll(Lag, lag => test.Test(lag, Alpha)),
            Emit
        );
    }
}
