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
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "MhmSpecification")]
[OutputType(typeof(KernelTestResult), typeof(bool))]
public sealed class TestMhmSpecificationCommand : ModelCommand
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

    [Parameter, Number]
    public double D { get; set; }

    [Parameter, Number]
    public double Lambda { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LambdaExponent { get; set; }

    [Parameter, Number(Optional = true)]
    public double[]? BiasBlockFactor { get; set; }

    [Parameter]
    public SwitchParameter NoBiasCorrection { get; set; }

    [Parameter, Number(Optional = true)]
    public double[]? WeightRange { get; set; }

    private protected override bool IsQuiet => Quiet;

    private KernelTestOptions Test =>
        field ??= new(
            Statistic,
            Method,
            new(Bandwidth, BandwidthRule, BandwidthExponent),
            new(Residual, FitScope, BlockCount),
            BlockSize,
            Draws,
            Seed ?? RandomStream.DrawSeed()
        );

    private MhmStatistic Statistic =>
        new(
            new MemorySetting(D, Lambda, LambdaExponent),
            Arguments.Bias(BiasBlockFactor, NoBiasCorrection),
            WeightRange
        );

    private protected override void Begin()
    {
        base.Begin();
        Test.Check(this);
        WarnIfBound(
            Method == TestMethod.Bootstrap,
            "with -Method Bootstrap",
            nameof(D),
            nameof(Lambda),
            nameof(LambdaExponent),
            nameof(BiasBlockFactor),
            nameof(NoBiasCorrection)
        );
    }

    private protected override void Compute(Sample sample) => Emit(Test.Run(FitForTesting(sample), Alpha, Work));
}
