using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Cointegration;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Regression;
using CointegrationPS.Specification.Restrictions;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationRestriction")]
[OutputType(typeof(RestrictionResult), typeof(bool))]
public sealed class TestRelationRestrictionCommand : ModelCommand
{
    [Parameter(Mandatory = true, Position = 0), ValidateNotNullOrEmpty]
    public string[] Restriction { get; set; } = [];

    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; } = Estimator.LowFrequency;

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RegressionResult unrestricted = RegressionEstimation.Run(fit, EstimatorOr(Estimator), Work);
        Emit(RestrictionTest.Run(unrestricted, Restriction), RelationCheck.OnRestricting(fit, Alpha, Work));
    }
}
