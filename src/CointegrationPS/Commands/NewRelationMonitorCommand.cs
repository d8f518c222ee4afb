using System.Management.Automation;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Monitoring;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.New, "RelationMonitor", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class NewRelationMonitorCommand : MonitorCommand
{
    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool Calibrates => true;

    private protected override bool MayReplace => Force;

    private protected override void Begin()
    {
        base.Begin();
        FileToWrite(Path, Force);
    }
}
