using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Cointegration;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "RegressionFit")]
[OutputType(typeof(RegressionResult))]
public sealed class GetRegressionFitCommand : ModelCommand
{
    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lead { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[]? At { get; set; }

    private protected override bool ReliesOnModel => true;

    private protected override void Compute(Sample sample)
    {
        EstimatorSettings chosen = EstimatorOr(Estimator);
        Estimator estimator = chosen.Estimator;
        WarnIfBound(estimator != Estimator.Dynamic, $"with -Estimator {estimator}", nameof(Lead), nameof(Lag));
        WarnIfBound(
            estimator is Estimator.LeastSquares or Estimator.LowFrequency,
            $"with -Estimator {estimator}",
            nameof(LongRunBandwidth)
        );
        ModelFit fit = new(sample, ChosenModel, Work);
        EstimatorSettings settings = new(
            estimator,
            Alpha,
            Lead ?? chosen.Lead,
            Lag ?? chosen.Lag,
            LongRunBandwidth ?? chosen.LongRunBandwidth,
            At
        );
        Emit(
            RegressionEstimation.Run(fit, settings, Work),
            RelationCheck.OnFitting(fit, estimator != Estimator.LeastSquares, Work)
        );
    }
}
