using System.Collections.ObjectModel;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Smoothing;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.Specification.Subsampling;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsLifecycle.Invoke, "Subsampling")]
[OutputType(typeof(SubsamplingResult))]
public sealed class InvokeSubsamplingCommand : KernelCommand
{
    private IKernelStatistic? _statistic;

    [Parameter]
    public SpecificationTest Test { get; set; }

    [Parameter, ValidateNotNull]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter]
    public SwitchParameter TwoSided { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? BlockSize { get; set; }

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

    private protected override void Begin()
    {
        base.Begin();
        Require.NotBoth(ScriptBlock is not null && IsBound(nameof(Test)), "-ScriptBlock", "-Test");
        Require.NotBoth(Test == SpecificationTest.Portmanteau, "-Test Portmanteau", "subsampling");
        WarnIfBound(ScriptBlock is null, "without -ScriptBlock", nameof(TwoSided));
        WarnIfBound(
            Test != SpecificationTest.Mhm,
            "without -Test Mhm",
            nameof(D),
            nameof(Lambda),
            nameof(LambdaExponent),
            nameof(BiasBlockFactor),
            nameof(NoBiasCorrection),
            nameof(WeightRange)
        );
        WarnIfBound(
            ScriptBlock is not null && Residual == ResidualKind.Parametric,
            "on a script block with parametric residuals",
            nameof(Bandwidth),
            nameof(BandwidthRule),
            nameof(BandwidthExponent)
        );
        _statistic =
            ScriptBlock is not null ? null
            : Test == SpecificationTest.Mhm
                ? new MhmStatistic(
                    new MemorySetting(D, Lambda, LambdaExponent),
                    Arguments.Bias(BiasBlockFactor, NoBiasCorrection),
                    WeightRange
                )
            : new SnuStatistic();
    }

    private protected override void Compute(Sample sample) =>
        Array.ForEach(
            _statistic is not null
                ? TestsOf(sample, TestMethod.Subsampling).OverBlockSizes(_statistic, Blocks, BlockSize)
                : new UserStatistic(Evaluate, TwoSided).OverBlockSizes(
                    ModelFit.ForTesting(sample, ChosenModel, Work),
                    SmoothingBandwidth(sample),
                    Blocks,
                    BlockSize,
                    Alpha,
                    Work
                ),
            Emit
        );

    private Bandwidth? SmoothingBandwidth(Sample sample) =>
        Residual == ResidualKind.Nonparametric
            ? BandwidthChoice.Resolve(sample, KernelTests.DefaultRule(TestMethod.Subsampling), Work)
            : null;

    private double Evaluate(double[] x, double[] residuals)
    {
        try
        {
            Collection<PSObject> output = ScriptBlock!.Invoke(x, residuals);
            return
                output is [PSObject only]
                && only.BaseObject is not string
                && Arguments.TryNumber(only, out double value)
                ? value
                : throw new CointegrationException(
                    ErrorId.InvalidScriptResult,
                    "The script block returned "
                        + $"{(output.Count == 1 ? Quote($"{output[0]}") : ShowCount(output.Count, "value"))}; "
                        + "it must return one number."
                );
        }
        catch (RuntimeException failure) when (failure is not PipelineStoppedException)
        {
            throw new CointegrationException(
                ErrorId.InvalidScriptResult,
                $"The script block failed on {ShowCount(x.Length, "point")}: {failure.Message}"
            );
        }
    }
}
