using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Breaks;
using CointegrationPS.Estimation;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that estimates the relation.</summary>
public abstract class EstimatingCommand : ModelCommand
{
    private protected EstimatingCommand() { }

    [Parameter, Choice(typeof(Estimator))]
    public Estimator Estimator { get; set; } = Estimator.LowFrequency;

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool ReliesOnModel => true;

    /// <summary>
    /// The one that -Estimator names, or else a piped result's with its tuning; null for a plain call.
    /// </summary>
    private protected virtual EstimatorSettings? Named =>
        Carried?.Estimator is EstimatorSettings carried
        && (!IsBound(nameof(Estimator)) || carried.Estimator == Estimator)
            ? carried with
            {
                Alpha = Alpha,
            }
        : IsBound(nameof(Estimator)) ? new(Estimator, Alpha)
        : null;

    /// <summary>One estimate for the whole sample needs a relation that did not change.</summary>
    private protected RelationEvidence EvidenceFor(ModelFit fit, double? level = null) =>
        CarriedEvidence(SteadySeed(Seed), null, level)
        ?? ChangeSearch.AddedTo(EvidenceOf(fit, SteadySeed(Seed), level: level), fit, Work.Silent);
}
