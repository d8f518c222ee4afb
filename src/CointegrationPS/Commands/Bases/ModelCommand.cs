using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Foundation;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that fits one model.</summary>
public abstract class ModelCommand : PairCommand
{
    private protected ModelCommand() { }

    [Parameter]
    public ModelKind? Model { get; set; }

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string? Formula { get; set; }

    [Parameter, ValidateNotNull]
    public IDictionary? Start { get; set; }

    [Parameter, Number]
    public double Alpha { get; set; } = 0.05;

    private protected IRegressionModel ChosenModel =>
        field ??= Arguments.OneModel(Model, Degree, Formula, Start).Create();

    private protected override void Begin()
    {
        Require.Level(Alpha);
        _ = ChosenModel;
    }
}
