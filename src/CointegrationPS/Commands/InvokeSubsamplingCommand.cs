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
public sealed class InvokeSubsamplingCommand : ModelCommand
{
    private IStatistic? _statistic;

    [Parameter, Choice(typeof(SpecificationTest))]
    public SpecificationTest Test { get; set; }

    [Parameter, ValidateNotNull]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter]
    public SwitchParameter TwoSided { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? BlockSize { get; set; }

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

    private BandwidthChoice BandwidthChoice => new(Bandwidth, BandwidthRule, BandwidthExponent);

    private protected override void Begin()
    {
        base.Begin();
        BandwidthChoice.Validate();
        Require.NotBoth(ScriptBlock is not null && IsBound(nameof(Test)), "-ScriptBlock", "-Test");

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
        TestSettings settings = new()
        {
            Memory = new MemorySetting(D, Lambda, LambdaExponent),
            Bias = Arguments.Bias(BiasBlockFactor, NoBiasCorrection),
            WeightRange = WeightRange,
        };
        _statistic = Catalogue.Create(Test, settings) as IStatistic;
        Require.NotBoth(_statistic is null, $"-Test {Test}", "subsampling");
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        BlockSettings blocks = new(Residual, FitScope, BlockCount);
        SubsamplingResult[] rows = ScriptBlock is null
            ? KernelTests
                .For(fit, BandwidthChoice, TestMethod.Subsampling, Alpha, Work)
                .OverBlockSizes(_statistic!, blocks, BlockSize)
            : new UserStatistic(Evaluate, TwoSided).OverBlockSizes(
                fit,
                SmoothingBandwidth(fit.Net),
                blocks,
                BlockSize,
                Alpha,
                Work
            );
        Array.ForEach(rows, Emit);
    }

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
