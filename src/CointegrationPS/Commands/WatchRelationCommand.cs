using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Watch, "Relation", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class WatchRelationCommand : UpdatingCommand
{
    private readonly List<string> _remarks = [];

    /// <summary>Null if there is none, or this run has written to it.</summary>
    private string? _owedLog;

    [Parameter, ValidateNotNullOrEmpty]
    public string? LogPath { get; set; }

    [Parameter, ValidateNotNull]
    public ScriptBlock? ScriptBlock { get; set; }

    [Parameter]
    public SwitchParameter Force { get; set; }

    private protected override bool Calibrates => Force || !File.Exists(Target);

    private protected override WatchRequest Request => base.Request with { HoldsBack = true, ExpectsAll = true };

    private protected override void Begin()
    {
        base.Begin();
        Require.NotBoth(
            ScriptBlock is not null && (MyInvocation.ExpectingInput || InputObject is not null || Arrays.IsGiven),
            "-ScriptBlock",
            "other data"
        );
        string? log = LogPath is null || FileName.IsUnixDevice(LogPath) ? LogPath : FullPath(LogPath);
        Require.NotBoth(Target == log, "-LogPath", "a state of the same name");
        _owedLog = log is not null && ShouldProcess(log, "Append to the log") ? log : null;
    }

    private protected override void End()
    {
        if (ScriptBlock is not null)
        {
            ScriptOutput output = new(ScriptBlock, SessionState);
            output.Data.ForEach(item => Receive(item, isPiped: true));
            Watch.Problems.AddRange(output.Failures.Select(failure => ((string?)null, failure)));
            Warnings.Write(null, output.Warnings.Select(warning => warning.Message));

            // The notes of this module's own commands come with their series.
            _remarks.AddRange(
                output
                    .Warnings.Where(warning =>
                        warning.InvocationInfo?.MyCommand?.Module != MyInvocation.MyCommand.Module
                    )
                    .Select(warning => warning.Message)
            );
        }

        base.End();
    }

    private protected override void Log()
    {
        if (Watch.Calibrated > 0)
        {
            _remarks.Add(
                $"Calibrated {Watch.Calibrated} series in this run, into {System.IO.Path.GetFileName(Target)}."
            );
            WriteVerbose(_remarks[^1]);
        }

        AppendToLog(Work);
    }

    private protected override int EndingProblem((string? Group, CointegrationException Failure)[] problems) =>
        Watch.Statuses.Count == 0 ? problems.Length - 1 : -1;

    /// <summary>If a command before it ends the pipeline, the log must still show that the run failed.</summary>
    private protected override void Release()
    {
        if (_owedLog is not null)
        {
            const string Reason =
                "The run was stopped, or the command that reads the data failed. With -ScriptBlock the log has "
                + "the reason.";
            Watch.Problems.Add((null, new(ErrorId.NoData, Reason)));
            AppendToLog(Work.SingleThreaded);
        }
    }

    private void AppendToLog(Work work)
    {
        (string? log, _owedLog) = (_owedLog, null);
        if (log is not null)
        {
            Watch.Try(() => WatchLog.Append(log, Watch, _remarks, work));
        }
    }
}
