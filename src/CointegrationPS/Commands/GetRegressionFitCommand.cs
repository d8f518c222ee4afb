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

    [Parameter]
    public SwitchParameter OriginalUnits { get; set; }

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
        if (OriginalUnits)
        {
            Data.Control.RequireSomeLogarithm(sample.Columns()[..2]);
        }

        double[]? at = OriginalUnits && At is not null ? sample.Columns()[0].FromOriginalUnits(At, "-At") : At;
        ModelFit fit = new(sample, ModelFor(sample), Work);
        RelationEvidence evidence = EvidenceFor(fit);
        RegressionResult result = Named is EstimatorSettings named
            ? PlainFit.Or(
                new(
                    estimator,
                    Alpha,
                    Lead ?? named.Lead,
                    Lag ?? named.Lag,
                    LongRunBandwidth ?? named.LongRunBandwidth,
                    at
                ),
                fit,
                evidence,
                Alpha,
                Work
            )
            : PlainFit.Of(fit, evidence, Alpha, at, Work);
        Emit(
            OriginalUnits ? result.InOriginalUnits(At) : result,
            PlainFit.Notes(
                fit,
                evidence,
                Named is null ? "The fit is only a description." : "This fit may be spurious.",
                Work
            )
        );
    }
}
