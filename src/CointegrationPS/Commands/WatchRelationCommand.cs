using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Commands.Bases;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Models;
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

    private protected override bool ChoosesModel => Calibrates;

    private protected override void Begin()
    {
        base.Begin();
        Choices.Validate();
        Require.NotBoth(
            ScriptBlock is not null && (MyInvocation.ExpectingInput || InputObject is not null || Arrays.IsGiven),
            "-ScriptBlock",
            "other data"
        );
        (_target, _log) = (
            FullPath(Path),
            LogPath is null || FileName.IsUnixDevice(LogPath) ? LogPath : FullPath(LogPath)
        );
        Require.NotBoth(_target == _log, "-LogPath", "a state of the same name");
        object? whatIf = MyInvocation.BoundParameters.GetValueOrDefault("WhatIf")
            ?? GetVariableValue("WhatIfPreference");
        _owesLog = _log is not null && !LanguagePrimitives.IsTrue(whatIf);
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

    /// <summary>On a later run an analysis may well prefer another candidate, or none.</summary>
    private protected override Relation Accepted(Relation relation) =>
        Calibrates ? base.Accepted(relation) : relation with { Curve = null, Candidates = relation.Candidates };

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
        if (Run.Statuses.Count == 0 && !Calibrates)
        {
            Run.ReportAlarms(_target);
        }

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
                case ScriptOutput.BrokeOff:
                    _inputFailed = true;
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

        // What came before a failure may be only a part of the data.
        if (_inputFailed)
        {
            return;
        }

        bool gotNothing = !HasData && !Delivered.HasSingles && Run.Problems.Count == 0;
        if (gotNothing && ScriptBlock is not null)
        {
            Run.Problems.Add((null, new(ErrorId.NoData, "The script block gave no data.")));
        }
        else if (HasData || gotNothing)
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
            : feed.Groups.Count > 0 ? Run.Calibrate(feed.Groups, Settings, TermsOfHistory)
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
        IReadOnlyList<ModelChoice> brought = Carried?.Candidates ?? [];
        MonitorSettings asked =
            NamesCurve || brought.Count == 0
                ? Settings
                : Settings with
                {
                    Model = brought.FirstOrDefault(
                        candidate => candidate.Create().Name == held.Model.Create().Name,
                        brought[0]
                    ),
                };
        if (!IsBound(nameof(Seasonal)) && Period is null)
        {
            asked = asked with
            {
                Terms = asked.Terms with { Seasonal = held.Terms.Seasonal, Period = held.Terms.Period },
            };
        }

        static string Listed(MonitorSettings settings) =>
            settings.Terms.AsParameters() is [_, ..] terms ? terms : "no further terms";
        (bool IsAsked, Func<MonitorSettings, string> Words)[] choices =
        [
            (NamesCurve || brought.Count > 0, settings => $"the model {settings.Model.Create().Name}"),
            (OfTerms.Any(IsBound) || brought.Count > 0, Listed),
            (IsBound(nameof(Alpha)), settings => $"Alpha {Show(settings.Alpha, 10)}"),
        ];
        if (
            Array.Find(choices, choice => choice.IsAsked && choice.Words(held) != choice.Words(asked)).Words is
            { } words
        )
        {
            throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The state '{_target}' watches with {words(held)}, and this run asks for "
                    + $"{words(asked)}. It was left as it is. Give this watch a -Path of its own, or "
                    + "calibrate anew with -Force."
            );
        }
    }
}
