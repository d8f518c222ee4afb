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

    private protected override void Begin()
    {
        base.Begin();
        WarnIfBound(Estimator != Estimator.Dynamic, $"with -Estimator {Estimator}", nameof(Lead), nameof(Lag));
        WarnIfBound(
            Estimator is Estimator.LeastSquares or Estimator.LowFrequency,
            $"with -Estimator {Estimator}",
            nameof(LongRunBandwidth)
        );
    }

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = new(sample, ChosenModel, Work);
        EstimatorSettings settings = new(Estimator, Alpha, Lead, Lag, LongRunBandwidth, At);

        Emit(
            RegressionEstimation.Run(fit, settings, Work),
            RelationCheck.OnFitting(fit, Estimator != Estimator.LeastSquares, Work)
        );
    }
}
