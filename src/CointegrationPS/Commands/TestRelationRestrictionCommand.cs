using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Estimation.Restrictions;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsDiagnostic.Test, "RelationRestriction")]
[OutputType(typeof(RestrictionResult), typeof(bool))]
public sealed class TestRelationRestrictionCommand : EstimatingCommand
{
    [Parameter(Mandatory = true, Position = 0), ValidateNotNullOrEmpty]
    public string[] Restriction { get; set; } = [];

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected override bool ReliesOnModel => false;

    /// <summary>The test of least squares does not hold, so it is not taken from a piped fit.</summary>
    private protected override EstimatorSettings? Named =>
        base.Named is EstimatorSettings named
        && (named.Estimator != Estimator.LeastSquares || IsBound(nameof(Estimator)))
            ? named
            : null;

    private protected override void Compute(Sample sample)
    {
        ModelFit fit = FitForTesting(sample);
        RelationEvidence evidence = EvidenceFor(fit);

        // A description has no intervals, and those of the low frequencies allow for errors that are nearly I(1).
        EstimatorSettings? estimator = Named
            ?? (PlainFit.IsOrdinary(fit, evidence, Work) ? null : new(Estimator, Alpha));
        RegressionResult unrestricted = PlainFit.Or(estimator, fit, evidence, Alpha, Work);
        Emit(
            RestrictionTest.Run(unrestricted, Restriction),
            PlainFit.Notes(fit, evidence, RestrictionResult.Caveat, Work)
        );
    }
}
