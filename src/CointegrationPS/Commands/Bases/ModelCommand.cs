using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;
using CointegrationPS.TimeSeries.Estimation;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that fits one model.</summary>
public abstract class ModelCommand : TermCommand
{
    private protected ModelCommand() { }

    [Parameter, Choice(typeof(ModelKind))]
    public ModelKind? Model { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Formula { get; set; }

    private protected ModelChoice ChosenCurve => (NamesCurve ? null : Carried?.Curve) ?? GivenCurve;

    private protected RegressionModel ChosenModel => new(ChosenCurve.Create(), Terms);

    /// <summary>Whether it builds on the model, where a test only asks about it.</summary>
    private protected virtual bool ReliesOnModel => false;

    private protected bool NamesCurve => Model is not null || Degree is not null || Formula is not null;

    private ModelChoice GivenCurve => field ??= Arguments.OneModel(Model, Degree, Formula, Start);

    private protected override void Begin()
    {
        base.Begin();
        _ = ChosenModel;
    }

    private protected override Relation Accepted(Relation relation)
    {
        if (NamesCurve || relation.WithoutModel is not Relation.Doubt doubt)
        {
            return relation;
        }

        string lack = $"The analysis names no model, since {doubt.Reason}.";
        return ReliesOnModel
            ? throw new CointegrationException(ErrorId.NoModel, $"{lack} {doubt.Advice}")
            : relation with
            {
                Notes = [.. relation.Notes, $"{lack} {relation.Curve!.Create().Name} is tested; -Model gives another."],
            };
    }

    /// <summary>That of a piped result, with its tuning, unless -Estimator names another.</summary>
    private protected EstimatorSettings EstimatorOr(Estimator own) =>
        Carried?.Estimator is EstimatorSettings carried && (!IsBound(nameof(Estimator)) || carried.Estimator == own)
            ? carried with
            {
                Alpha = Alpha,
            }
            : new(own, Alpha);

    private protected ModelFit FitForTesting(Sample sample) => ModelFit.ForTesting(sample, ChosenModel, Work);
}
