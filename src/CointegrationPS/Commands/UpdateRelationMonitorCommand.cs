using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Estimation;
using CointegrationPS.Monitoring;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Update, "RelationMonitor", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class UpdateRelationMonitorCommand : UpdatingCommand
{
    private protected override bool Calibrates => false;

    private protected override bool NeedsData => false;

    private protected override void Begin()
    {
        base.Begin();
        WarnIfBound(RestartAt is null, "without -RestartAt", nameof(Horizon));
        WarnIfBound(true, "on a monitor that exists", nameof(Draws), nameof(Seed));
    }

    /// <summary>A piped result only delivers its data.</summary>
    private protected override Relation Accepted(Relation relation) => new(relation.Data) { Notes = relation.Notes };
}
