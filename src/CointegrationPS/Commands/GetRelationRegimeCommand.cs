using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Breaks;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Numerics;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Get, "RelationRegime")]
[OutputType(typeof(RelationRegime))]
public sealed class GetRelationRegimeCommand : ModelCommand
{
    [Parameter, Number(Whole = true)]
    public int MaximumChanges { get; set; } = ChangeSearch.UsualMost;

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected override bool SeeksBreak => true;

    private protected override void Begin()
    {
        base.Begin();
        Require.Between(nameof(MaximumChanges), MaximumChanges, 1, RegimeHistory.MostChanges);
        Resampling.Validate(Draws);
        Seed ??= RandomStream.DrawSeed();
    }

    private protected override void Compute(Sample sample)
    {
        DrawPlan plan = new(Draws, Seed!.Value);
        RegimeHistory history = RegimeHistory.Of(FitForTesting(sample), SoughtBreak, MaximumChanges, plan, Alpha, Work);
        Warnings.Write(sample.Labels.Group, history.Notes);
        WriteRows(history.Rows());
    }
}
