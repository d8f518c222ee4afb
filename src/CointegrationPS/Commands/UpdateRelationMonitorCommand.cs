using System.Collections;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Monitoring;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsData.Update, "RelationMonitor", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class UpdateRelationMonitorCommand : PairCommand
{
    private readonly List<Sample> _delivered = [];
    private string _target = "";

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter, ValidateNotNull]
    public IDictionary? Control { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? ControlColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? LogControl { get; set; }

    private protected override ArrayInput Arrays => base.Arrays with { Controls = Control, TakesControls = true };

    private protected override ReadOptions Options =>
        base.Options with
        {
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
        };

    private protected override void Begin() => _target = FullPath(Path);

    private protected override void Compute(Sample sample) => _delivered.Add(sample);

    /// <summary>Nothing is reported until it is saved, so a kill can lose no alarm that anyone has seen.</summary>
    private protected override void End()
    {
        if (HasData)
        {
            base.End();
        }

        PanelUpdate update;
        using (FileLock.Acquire(_target, Work))
        {
            update = PanelUpdate.Of(MonitorState.Read(_target), _delivered, Work);
            if (update.HasChanged && ShouldProcess(_target, "Add the new rows"))
            {
                update.State.Write(_target);
            }
        }

        foreach ((string? group, CointegrationException failure) in update.Failures)
        {
            WriteError(group is null ? throw failure : ErrorRecords.From(failure, group));
        }

        update.Results.ForEach(Emit);
    }
}
