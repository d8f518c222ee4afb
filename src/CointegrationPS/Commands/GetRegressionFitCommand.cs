using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "RegressionFit")]
[OutputType(typeof(RegressionResult))]
public sealed class GetRegressionFitCommand : EstimatingCommand
{
    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lead { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Lag { get; set; }

    [Parameter, Number(Optional = true)]
    public double? LongRunBandwidth { get; set; }

    [Parameter, Number, ValidateNotNullOrEmpty]
    public double[]? At { get; set; }

    /// <summary>An estimator's own parameter names it too.</summary>
    private protected override EstimatorSettings? Named =>
        base.Named
        ?? (
            (Lead ?? Lag) is not null ? new(Estimator.Dynamic, Alpha)
            : LongRunBandwidth is not null ? new(Estimator.FullyModified, Alpha)
            : null
        );

    private protected override void Compute(Sample sample)
    {
        Estimator estimator = Named?.Estimator ?? Estimator;
        WarnIfBound(estimator != Estimator.Dynamic, $"with -Estimator {estimator}", nameof(Lead), nameof(Lag));
        WarnIfBound(
            estimator is Estimator.LeastSquares or Estimator.LowFrequency,
            $"with -Estimator {estimator}",
            nameof(LongRunBandwidth)
        );
        ModelFit fit = new(sample, ModelFor(sample), Work);
        RelationEvidence evidence = EvidenceFor(fit);
        if (Named is not EstimatorSettings named)
        {
            Emit(
                PlainFit.Of(fit, evidence, Alpha, At, Work),
                PlainFit.Notes(fit, evidence, "The fit is only a description.", Work)
            );
            return;
        }

        EstimatorSettings tuned = new(
            estimator,
            Alpha,
            Lead ?? named.Lead,
            Lag ?? named.Lag,
            LongRunBandwidth ?? named.LongRunBandwidth,
            At
        );
        Emit(
            PlainFit.Or(tuned, fit, evidence, Alpha, Work),
            PlainFit.Notes(fit, evidence, "This fit may be spurious.", Work)
        );
    }
}
