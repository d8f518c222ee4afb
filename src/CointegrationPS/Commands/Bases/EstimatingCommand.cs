using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Estimation;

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

    private protected override bool NamesTextbook => Named is { Estimator: not Estimator.LowFrequency };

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
}
