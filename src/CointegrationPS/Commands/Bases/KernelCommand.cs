using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Subsampling;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that subsamples a kernel statistic.</summary>
public abstract class KernelCommand : ModelCommand
{
    private protected KernelCommand() { }

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? BlockCount { get; set; }

    [Parameter]
    public ResidualKind Residual { get; set; }

    [Parameter]
    public FitScope FitScope { get; set; }

    private protected BandwidthChoice BandwidthChoice => new(Bandwidth, BandwidthRule, BandwidthExponent);

    private protected BlockSettings Blocks => new(Residual, FitScope, BlockCount);

    private protected override void Begin()
    {
        base.Begin();
        BandwidthChoice.Validate();
    }

    private protected KernelTests TestsOf(Sample sample, TestMethod method) =>
        new(
            ModelFit.ForTesting(sample, ChosenModel, Work),
            BandwidthChoice.Resolve(sample, KernelTests.DefaultRule(method), Work),
            Alpha,
            Work
        );
}
