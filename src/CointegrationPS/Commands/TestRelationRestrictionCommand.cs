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

    /// <summary>Least squares is other cmdlets' default, and its test does not hold, so it must be asked for.</summary>
    private EstimatorSettings Chosen =>
        EstimatorOr(Estimator) is { Estimator: not Estimator.LeastSquares } carried ? carried : new(Estimator, Alpha);

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RegressionResult unrestricted = RegressionEstimation.Run(fit, Chosen, Work);
        Emit(RestrictionTest.Run(unrestricted, Restriction), RelationCheck.OnRestricting(fit, Alpha, Work));
    }
}
