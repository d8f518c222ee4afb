using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Cointegration;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that fits one model.</summary>
public abstract class ModelCommand : TermCommand
{
    private static readonly string[] OfModel =
    [
        nameof(Model),
        nameof(Degree),
        nameof(Formula),
        .. OfTerms,
        nameof(XColumn),
        nameof(YColumn),
        nameof(ControlColumn),
        nameof(LogX),
        nameof(LogY),
        nameof(LogControl),
        nameof(From),
        nameof(To),
    ];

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

    private protected RegressionModel ModelFor(Sample sample) => ChosenModel with { Terms = TermsFor(sample) };

    private protected ModelFit FitForTesting(Sample sample) => ModelFit.ForTesting(sample, ModelFor(sample), Work);

    /// <summary>That of a piped result, unless this call asks about something else.</summary>
    private protected RelationEvidence EvidenceOf(ModelFit fit, long seed, int? draws = null, double? level = null) =>
        CarriedEvidence(seed, draws, level) ?? new RelationInquiry(new(draws, level ?? Alpha), seed, Work).Of(fit);

    private protected RelationEvidence? CarriedEvidence(long seed, int? draws, double? level = null) =>
        Carried?.Evidence is RelationEvidence carried
        && !OfModel.Any(IsBound)
        && carried.Seed == seed
        && carried.Draws == (draws ?? carried.Draws)
        && (level is not null || carried.Alpha == Alpha)
            ? carried
            : null;

    /// <summary>For an estimate, which must not vary between runs unless a seed is given.</summary>
    private protected long SteadySeed(long? given) => given ?? Carried?.Evidence?.Seed ?? RelationEvidence.UsualSeed;
}
