using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Reporting.Tables;

namespace CointegrationPS.Commands;

[Cmdlet(VerbsCommon.Watch, "Relation", SupportsShouldProcess = true)]
[OutputType(typeof(MonitorResult))]
public sealed class WatchRelationCommand : CalibratingCommand
{
    private string _target = "";
    private string? _log;
    private bool _owesLog;
    private bool _inputFailed;

    [Parameter, ValidateNotNullOrEmpty]
    public string? LogPath { get; set; }

    [Parameter, ValidateNotNull]
    public ScriptBlock? ScriptBlock { get; set; }

    /// <summary>On unless it is given as false, since nobody is there to accept a correction.</summary>
    [Parameter]
    public SwitchParameter AcceptRevisions { get; set; } = true;

    [Parameter]
    public TimeSpan? StaleAfter { get; set; }

    private bool Calibrates => Force || !File.Exists(_target);

    private UpdateOptions Choices => new(AcceptRevisions, StaleAfter);

    private PipedFeed Delivered => field ??= new(_target, Options);

    private WatchRun Run => field ??= new(Work);

    private protected override void Begin()
    {
        base.Begin();
        Choices.Validate();
        Require.NotBoth(
            ScriptBlock is not null && (MyInvocation.ExpectingInput || InputObject is not null || Arrays.IsGiven),
            "-ScriptBlock",
            "other data"
        );
        (_target, _log) = (FullPath(Path), LogPath is null ? null : FullPath(LogPath));
        Require.NotBoth(_target == _log, "-LogPath", "a state of the same name");
        _owesLog =
            _log is not null
            && !(MyInvocation.BoundParameters.GetValueOrDefault("WhatIf") is SwitchParameter { IsPresent: true });
    }

    private protected override void Receive(PSObject? input, bool isPiped)
    {
        try
        {
            if (!_inputFailed && (Force || !Delivered.TryAdd(input)))
            {
                base.Receive(input, isPiped);
            }
        }
        catch (CointegrationException failure)
        {
            _inputFailed = true;
            Run.Problems.Add((null, failure));
        }
    }

    /// <summary>A later run needs only the data of an analysis, whose relation may well have broken.</summary>
    private protected override Relation Accepted(Relation relation) =>
        Calibrates ? base.Accepted(relation)
        : relation.WithoutModel is null ? relation
        : relation with { Curve = null };

    private protected override void Compute(Sample sample)
    {
        Admit(sample);
        Delivered.Feed.Groups.Add(sample);
    }

    private protected override void GroupFailed(string group, CointegrationException failure) =>
        Run.Problems.Add((group, failure));

    /// <summary>The statuses come before the errors, so that an error that stops the command hides no alarm.</summary>
    private protected override void End()
    {
        Read();
        Run.Try(Watch);
        _owesLog = false;
        if (_log is not null && ShouldProcess(_log, "Append to the log"))
        {
            Run.Try(() => WatchLog.Append(_log, Run, Work));
        }

        Run.Remarks.ForEach(WriteVerbose);
        Run.Statuses.ForEach(status => Emit(status with { ExitCode = Run.ExitCode }));
        foreach ((int index, (string? group, CointegrationException failure)) in Run.Problems.Index())
        {
            ErrorRecord error = ErrorRecords.From(failure, group);
            if (Run.Statuses.Count == 0 && index == Run.Problems.Count - 1)
            {
                ThrowTerminatingError(error);
            }

            WriteError(error);
        }
    }

    /// <summary>If a command before it ends the pipeline, the log must still show that the run failed.</summary>
    private protected override void Release()
    {
        if (_owesLog)
        {
            _owesLog = false;
            WatchRun stopped = new(Work.SingleThreaded);
            stopped.Problems.Add(
                (
                    null,
                    new(
                        ErrorId.NoData,
                        "The run was stopped, or the command that reads the data failed. With "
                            + "-ScriptBlock the log has the reason."
                    )
                )
            );
            stopped.Try(() => WatchLog.Append(_log!, stopped, Work.SingleThreaded));
        }
    }

    private void Read()
    {
        foreach (PSObject? item in ScriptBlock is null ? [] : ScriptOutput.Of(ScriptBlock, InvokeCommand))
        {
            switch (item?.BaseObject)
            {
                case ErrorRecord error:
                    Run.Problems.Add((null, ErrorRecords.FailureOf(error)));
                    break;
                case WarningRecord warning:
                    Warnings.Write(null, [warning.Message]);
                    Run.Remarks.Add(warning.Message);
                    break;
                default:
                    Receive(item, isPiped: true);
                    break;
            }
        }

        if (!_inputFailed && (HasData || (!Delivered.HasSingles && Run.Problems.Count == 0)))
        {
            Run.Try(base.End);
        }

        Run.Try(() => Delivered.ReadSingles(Work));
    }

    private void Watch()
    {
        using IDisposable exclusive = FileLock.Acquire(_target, Work);
        Feed feed = Delivered.Feed;
        bool isNew = Calibrates;
        MonitorState? before =
            !isNew ? MonitorState.Read(_target)
            : feed.Groups.Count > 0 ? Run.Calibrate(feed.Groups, Settings)
            : null;
        if (before is null)
        {
            return;
        }

        if (isNew)
        {
            Run.Remarks.Add($"Calibrated in this run, into {System.IO.Path.GetFileName(_target)}.");
        }
        else
        {
            RequireOwn(before.Settings);
        }

        if (
            (Run.Update(before, feed, Choices) ?? (isNew ? before : null)) is MonitorState after
            && ShouldProcess(_target, "Write monitor")
        )
        {
            after.Write(_target);
        }
    }

    /// <summary>What a run does not ask for is the state's; what it asks for must be the state's too.</summary>
    private void RequireOwn(MonitorSettings held)
    {
        string[] ofTerms =
        [
            nameof(Trend),
            nameof(Seasonal),
            nameof(Period),
            nameof(BreakAt),
            nameof(BreakIn),
            nameof(ImpulseAt),
        ];
        bool bringsModel = Carried?.Curve is not null;
        static string Listed(MonitorSettings settings) =>
            settings.Terms.AsParameters() is [_, ..] terms ? terms : "no further terms";
        (bool IsAsked, Func<MonitorSettings, string> Words)[] choices =
        [
            (NamesCurve || bringsModel, settings => $"the model {settings.Model.Create().Name}"),
            (ofTerms.Any(IsBound) || bringsModel, Listed),
            (IsBound(nameof(Alpha)), settings => $"Alpha {Show(settings.Alpha, 10)}"),
            (IsBound(nameof(DetectorVersion)), settings => $"detector {settings.DetectorVersion}"),
        ];
        if (
            Array.Find(choices, choice => choice.IsAsked && choice.Words(held) != choice.Words(Settings)).Words is
            { } words
        )
        {
            throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The state '{_target}' watches with {words(held)}, and this run asks for "
                    + $"{words(Settings)}. It was left as it is. Give this watch a -Path of its own, or "
                    + "calibrate anew with -Force."
            );
        }
    }
}
