using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "UnitRoot")]
[OutputType(typeof(UnitRootResult), typeof(bool))]
public sealed class TestUnitRootCommand : SeriesCommand
{
    [Parameter, Choice(typeof(UnitRootTest))]
    public UnitRootTest Test { get; set; }

    [Parameter, Choice(typeof(Trend))]
    public Trend Trend { get; set; } = Trend.Constant;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Compute(Sample sample) =>
        Emit(
            Test == UnitRootTest.Kpss
                ? Kpss.Test(sample, Trend, Lag, Alpha)
                : DickeyFuller.TestX(sample, Trend, Lag, Alpha, Work)
        );
}
