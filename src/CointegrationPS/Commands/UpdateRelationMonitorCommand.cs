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
    private string _target = "";

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter, ValidateNotNull]
    public IDictionary? Control { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? ControlColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? LogControl { get; set; }

    [Parameter]
    public SwitchParameter AcceptRevisions { get; set; }

    [Parameter]
    public TimeSpan? StaleAfter { get; set; }

    private PipedFeed Delivered => field ??= new(_target, Options);

    private UpdateOptions Choices => new(AcceptRevisions, StaleAfter);

    private protected override bool ChoosesModel => false;

    private protected override ArrayInput Arrays => base.Arrays with { Controls = Control, TakesControls = true };

    private protected override ReadOptions Options =>
        base.Options with
        {
            ControlColumns = ControlColumn ?? [],
            LogControls = LogControl ?? [],
        };

    private protected override void Begin()
    {
        Choices.Validate();
        _target = FullPath(Path);
    }

    private protected override void Receive(PSObject? input, bool isPiped)
    {
        if (!Delivered.TryAdd(input))
        {
            base.Receive(input, isPiped);
        }
    }

    private protected override void Compute(Sample sample) => Delivered.Feed.Groups.Add(sample);

    /// <summary>Nothing is reported until it is saved, so a kill can lose no alarm that anyone has seen.</summary>
    private protected override void End()
    {
        if (HasData)
        {
            base.End();
        }

        Delivered.ReadSingles(Work);
        bool delivers = HasData || Delivered.HasSingles;

        // The file is replaced in one step, so only looking at it needs no lock, and no right to write.
        PanelUpdate update;
        using (delivers ? FileLock.Acquire(_target, Work) : null)
        {
            MonitorState before = MonitorState.Read(_target);
            update = PanelUpdate.Of(before, Delivered.Feed, Choices, Work);
            if (delivers && update.Changes(before) && ShouldProcess(_target, "Add the new rows"))
            {
                update.State.Write(_target);
            }
        }

        // The statuses come first, so that an error that stops the command hides no alarm.
        update.Results.ForEach(Emit);
        foreach ((string? group, CointegrationException failure) in update.Failures)
        {
            WriteError(group is null ? throw failure : ErrorRecords.From(failure, group));
        }
    }
}
