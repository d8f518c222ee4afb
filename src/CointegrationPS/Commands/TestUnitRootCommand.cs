using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "UnitRoot")]
[OutputType(typeof(UnitRootResult), typeof(bool))]
public sealed class TestUnitRootCommand : SeriesCommand
{
    [Parameter, Choice(typeof(UnitRootTest))]
    public UnitRootTest? Test { get; set; }

    [Parameter, Choice(typeof(Trend))]
    public Trend? Trend { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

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
        Test ??= Trend is null && Lag is null ? UnitRootTest.Bootstrap : UnitRootTest.Adf;
        Seed ??= RandomStream.DrawSeed();
        WarnIfBound(Test != UnitRootTest.Bootstrap, $"with -Test {Test}", nameof(Draws), nameof(Seed));
    }

    private protected override void Compute(Sample sample) =>
        Emit(
            Test switch
            {
                UnitRootTest.Adf => DickeyFuller.TestX(sample, Trend ?? TimeSeries.Trend.Constant, Lag, Alpha, Work),
                UnitRootTest.Kpss => Kpss.Test(sample, Trend ?? TimeSeries.Trend.Constant, Lag, Alpha),
                _ => new UnitRootBootstrap(sample, Trend, Lag, Work).Test(new DrawPlan(Draws, Seed!.Value), Alpha),
            }
        );
}
