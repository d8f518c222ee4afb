using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Regression;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "RelationRegime")]
[OutputType(typeof(RelationRegime))]
public sealed class GetRelationRegimeCommand : ModelCommand
{
    [Parameter, Number(Whole = true)]
    public int MaximumChanges { get; set; } = ChangeSearch.UsualMost;

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Draws { get; set; }

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool SeeksBreak => true;

    private protected override void Begin()
    {
        base.Begin();
        Require.Between(nameof(MaximumChanges), MaximumChanges, 1, RegimeHistory.MostChanges);
        Resampling.Validate(Draws ?? 1);
    }

    private protected override void Compute(Sample sample)
    {
        (ModelFit fit, DrawPlan plan) = (FitForTesting(sample), ChangeSearch.PlanFor(new(Draws, Alpha), SeedOf(Seed)));
        ChangeSearch search = new(fit, SoughtBreak, MaximumChanges, plan, Alpha, Work.Part(RegimeHistory.Job, 0, 0.5));
        RegimeHistory history = RegimeHistory.Of(search, plan, () => EvidenceOf(fit, plan.Seed, Draws), Work);
        Warnings.Write(sample.Labels.Group, history.Notes);
        WriteRows(history.Rows());
    }
}
