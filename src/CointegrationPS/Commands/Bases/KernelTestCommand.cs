using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Commands.Bases;

/// <summary>A test of form by one of the paper's kernel statistics.</summary>
public abstract class KernelTestCommand : DrawnTestCommand
{
    private protected KernelTestCommand() { }

    [Parameter, Choice(typeof(TestMethod))]
    public TestMethod? Method { get; set; }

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

    private protected abstract IStatistic Statistic { get; }

    /// <summary>To give one of these is to ask for the paper's test.</summary>
    private protected virtual string[] SubsamplingParameters =>
        [nameof(BlockSize), nameof(BlockCount), nameof(Residual), nameof(FitScope)];

    private KernelTestOptions Test =>
        new(Statistic, Draws, SeedOf(Seed))
        {
            Method = Method,
            Bandwidth = new(Bandwidth, BandwidthRule, BandwidthExponent),
            Blocks = new(Residual, FitScope, BlockCount),
            BlockSize = BlockSize,
        };

    private protected override void Begin()
    {
        base.Begin();
        Method ??= SubsamplingParameters.Any(IsBound) ? TestMethod.Subsampling : null;
        Test.Validate();
        WarnIfBound(Method is TestMethod.Normal, $"with -Method {Method}", SubsamplingParameters);
        WarnIfBound(
            Method is not (null or TestMethod.Bootstrap),
            $"with -Method {Method}",
            nameof(Draws),
            nameof(Seed)
        );
    }

    private protected override void Compute(Sample sample) => Emit(Test.Run(FitForTesting(sample), Alpha, Work));
}
