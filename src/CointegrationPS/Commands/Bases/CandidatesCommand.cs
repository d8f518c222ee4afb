using System.Management.Automation;
using CointegrationPS.Analysis;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that compares candidates, so that its three ways to name a curve take lists.</summary>
public abstract class CandidatesCommand : TermCommand
{
    private protected CandidatesCommand() { }

    [Parameter, Choice(typeof(ModelKind[])), ValidateNotNullOrEmpty]
    public ModelKind[]? Model { get; set; }

    [Parameter, Number(Whole = true), ValidateNotNullOrEmpty]
    public int[]? Degree { get; set; }

    [Parameter, ValidateNotNullOrEmpty]
    public string[]? Formula { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    [Parameter]
    public SwitchParameter Quiet { get; set; }

    private protected override bool IsQuiet => Quiet;

    private protected virtual AnalysisSettings Settings =>
        new(ChosenCurves, new(), null, Draws, SeedOf(Seed), Alpha) { Terms = Terms, Settles = !IsBound(nameof(Draws)) };

    private protected IReadOnlyList<ModelChoice> ChosenCurves =>
        Model is null && Degree is null && Formula is null && Carried?.Candidates is [_, ..] carried
            ? carried
            : GivenCurves;

    private ModelChoice[] GivenCurves => field ??= Arguments.Models(Model ?? [], Degree ?? [], Formula ?? [], Start);

    private protected override void Begin()
    {
        base.Begin();
        Settings.Validate();
    }
}
