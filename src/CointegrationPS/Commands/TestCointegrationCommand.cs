using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.TimeSeries.Cointegration;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "Cointegration")]
[OutputType(typeof(CointegrationResult), typeof(bool))]
public sealed class TestCointegrationCommand : ModelCommand
{
    [Parameter, Choice(typeof(CointegrationTest))]
    public CointegrationTest Test { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override bool AllowsNoConstant => true;

    private protected override void Begin()
    {
        base.Begin();
        WarnIfBound(Test != CointegrationTest.EngleGranger, $"with -Test {Test}", nameof(Lag));
        WarnIfBound(Test != CointegrationTest.PhillipsOuliaris, $"with -Test {Test}", nameof(LongRunBandwidth));
    }

    private protected override void Compute(Sample sample) =>
        Emit(new TableTest(Test, Trend, Alpha, Lag, LongRunBandwidth).Run(FitForTesting(sample), Work));
}
