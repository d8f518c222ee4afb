using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Dynamics;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "ErrorCorrection")]
[OutputType(typeof(ErrorCorrectionResult))]
public sealed class GetErrorCorrectionCommand : ModelCommand
{
    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; } = Estimator.LowFrequency;

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool ReliesOnModel => true;

    private protected override bool NamesTextbook =>
        NamedEstimator(Estimator) is { Estimator: not Estimator.LowFrequency };

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RegressionResult relation = PlainFit.Or(
            NamedEstimator(Estimator),
            fit,
            EvidenceOf(fit, SteadySeed(Seed)),
            Alpha,
            Work
        );
        Emit(ErrorCorrectionResult.Of(fit, relation, Lag, Work));
    }
}
