using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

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

    private protected ModelChoice ChosenCurve => field ??= Arguments.OneModel(Model, Degree, Formula, Start);

    private protected RegressionModel ChosenModel => field ??= new RegressionModel(ChosenCurve.Create(), Terms);

    private protected override void Begin()
    {
        base.Begin();
        _ = ChosenModel;
    }

    private protected ModelFit FitForTesting(Sample sample) => ModelFit.ForTesting(sample, ChosenModel, Work);
}
