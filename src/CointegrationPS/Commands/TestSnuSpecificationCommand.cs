using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Numerics;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "SnuSpecification")]
[OutputType(typeof(KernelTestResult), typeof(bool))]
public sealed class TestSnuSpecificationCommand : ModelCommand
{
    [Parameter, Choice(typeof(TestMethod))]
    public TestMethod Method { get; set; }

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter, Choice(typeof(BandwidthRule))]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockCount { get; set; }

    [Parameter, Choice(typeof(ResidualKind))]
    public ResidualKind Residual { get; set; }

    [Parameter, Choice(typeof(FitScope))]
    public FitScope FitScope { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockSize { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private KernelTestOptions Test =>
        field ??= new(
            new SnuStatistic(),
            Method,
            new(Bandwidth, BandwidthRule, BandwidthExponent),
            new(Residual, FitScope, BlockCount),
            BlockSize,
            Draws,
            Seed ?? RandomStream.DrawSeed()
        );

    private protected override void Begin()
    {
        base.Begin();
        Test.Check(this);
    }

    private protected override void Compute(Sample sample) => Emit(Test.Run(FitForTesting(sample), Alpha, Work));
}
