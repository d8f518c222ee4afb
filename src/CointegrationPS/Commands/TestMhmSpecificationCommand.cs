using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Specification;
using CointegrationPS.Specification.Statistics;
using CointegrationPS.TimeSeries;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "MhmSpecification")]
[OutputType(typeof(KernelTestResult), typeof(bool))]
public sealed class TestMhmSpecificationCommand : KernelTestCommand
{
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

    private protected override IStatistic Statistic =>
        new MhmStatistic(
            new MemorySetting(D, Lambda, LambdaExponent),
            Arguments.Bias(BiasBlockFactor, NoBiasCorrection),
            WeightRange
        );

    private protected override string[] SubsamplingParameters =>
        [
            .. base.SubsamplingParameters,
            nameof(D),
            nameof(Lambda),
            nameof(LambdaExponent),
            nameof(BiasBlockFactor),
            nameof(NoBiasCorrection),
        ];
}
