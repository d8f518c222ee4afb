using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;

namespace CointegrationPS.Commands.Bases;

/// <summary>
/// A test of a model whose p-value may come from bootstrap draws. All series of a panel share one seed.
/// </summary>
public abstract class DrawnTestCommand : ModelCommand
{
    private protected DrawnTestCommand() { }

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
    }
}
