using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression.Smoothing;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "KernelRegression")]
[OutputType(typeof(KernelPoint))]
public sealed class GetKernelRegressionCommand : PairCommand
{
    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[]? At { get; set; }

    [Parameter, Choice(typeof(Smoother))]
    public Smoother Smoother { get; set; }

    [Parameter, Number(Optional = true)]
    public double? Bandwidth { get; set; }

    [Parameter, Choice(typeof(BandwidthRule))]
    public BandwidthRule? BandwidthRule { get; set; }

    [Parameter, Number(Optional = true)]
    public double? BandwidthExponent { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    private protected override void Compute(Sample sample)
    {
        KernelPoint[] points = KernelRegression.Run(
            sample,
            new BandwidthChoice(Bandwidth, BandwidthRule, BandwidthExponent),
            Smoother,
            At,
            Alpha,
            Work
        );
        Warnings.Write(sample.Labels.Group, points[0].Notes);
        WriteRows(KernelBand.Widened(points, Work));
    }
}
