using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Bootstrap;
using CointegrationPS.Data;
using CointegrationPS.Estimation;
using CointegrationPS.Foundation;
using CointegrationPS.Monitoring;
using CointegrationPS.Monitoring.Deliveries;
using CointegrationPS.Regression.Models;

namespace CointegrationPS.Commands.Bases;

/// <summary>
/// A cmdlet that runs a <see cref="Watch"/> on a state file. Each differs only in what it asks of it.
/// </summary>
public abstract class MonitorCommand : ModelCommand
{
    private readonly List<(PSObject? Item, bool IsPiped)> _input = [];
    private readonly List<NewSeries> _new = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);
    private readonly Feed _feed = new();
    private MonitorSettings? _asked;
    private MonitorState? _held;

    private protected MonitorCommand() { }

    [Parameter(Mandatory = true, Position = 0), Alias("LiteralPath")]
    public string Path { get; set; } = "";

    [Parameter, Number(Whole = true, Optional = true)]
    public int? Horizon { get; set; }

    [Parameter, Number(Optional = true)]
    public double? Limit { get; set; }

    [Parameter]
    public SwitchParameter KnownRelation { get; set; }

    [Parameter, Number(Whole = true)]
    public int Draws { get; set; } = Resampling.DefaultDraws;

    [Parameter, Seed]
    public long? Seed { get; set; }

    private protected string Target { get; private set; } = "";

    private protected Watch Watch => field ??= new(Request, Work);

    private protected virtual WatchRequest Request =>
        new()
        {
            Horizon = Horizon,
            Limit = Limit,
            IsFed = NeedsData || MyInvocation.ExpectingInput || InputObject is not null || Arrays.IsGiven,
            KnownRelation = IsBound(nameof(KnownRelation)) ? KnownRelation.IsPresent : null,
        };

    private protected abstract bool Calibrates { get; }

    private protected virtual bool MayReplace => true;

    /// <summary>Whether a run without data is a failure, and not a look at the state.</summary>
    private protected virtual bool NeedsData => true;

    private protected override bool ReliesOnModel => true;

    private protected override bool ChoosesModel => _held is null;

    private protected override void Begin()
    {
        base.Begin();
        Request.Validate();
        Resampling.Validate(Draws);
        Target = FullPath(Path);
    }

    /// <summary>The state says how its input is to be read, so that waits until the state is locked.</summary>
    private protected override void Receive(PSObject? input, bool isPiped) => _input.Add((input, isPiped));

    /// <summary>On a later run an analysis may well prefer another candidate, or none.</summary>
    private protected override Relation Accepted(Relation relation) =>
        _held is null ? base.Accepted(relation)
        : CarriedResult is MonitorResult ? new(relation.Data)
        : relation with { Curve = null, Candidates = relation.Candidates };

    private protected override void Compute(Sample sample)
    {
        if (!_names.Add(sample.Labels.Group ?? ""))
        {
            throw new CointegrationException(
                ErrorId.ConflictingParameters,
                "A monitor cannot tell two series of one name apart. Of several regimes or fits, pipe in "
                    + "one, as with Select-Object -Last 1."
            );
        }

        if (_held is null)
        {
            RequireSharedModel([ChosenCurve]);
            _asked ??= new(ChosenCurve, Terms, Alpha, Draws, SeedOf(Seed));
            _new.Add(new(sample, Terms, FindsSeasons));
        }
        else
        {
            // A status of this monitor only names its series, whose points are all held.
            WatchedSeries? named =
                CarriedResult is MonitorResult
                    ? Array.Find(_held.Series, own =>
                        own.Group == sample.Labels.Group && own.Points.Times.Contains(sample.Times[^1])
                    )
                    : null;
            _feed.Groups.Add(named?.ToSample() ?? sample);
        }
    }

    private protected override void GroupFailed(string group, CointegrationException failure) =>
        Watch.Problems.Add((group, failure));

    /// <summary>
    /// Nothing is reported until it is saved, so a kill loses no alarm that anyone has seen. The statuses come before
    /// the errors, so that an error that stops the command hides none either.
    /// </summary>
    private protected override void End()
    {
        Watch.Try(Run);
        Log();
        int exitCode = Watch.ExitCode;
        Watch.Statuses.ForEach(status => Emit(status with { ExitCode = exitCode }));
        (string? Group, CointegrationException Failure)[] problems = [.. Watch.Problems];
        int ending = EndingProblem(problems);
        foreach ((int index, (string? group, CointegrationException failure)) in problems.Index())
        {
            if (index != ending)
            {
                WriteError(ErrorRecords.From(failure, group));
            }
        }

        if (ending >= 0)
        {
            ThrowTerminatingError(ErrorRecords.From(problems[ending].Failure, problems[ending].Group));
        }
    }

    private protected virtual void Log() { }

    /// <summary>The place of the one that ends the command, or -1. That of a group lets the others go on.</summary>
    private protected virtual int EndingProblem((string? Group, CointegrationException Failure)[] problems) =>
        Array.FindIndex(problems, problem => problem.Group is null);

    private void Run()
    {
        // The file is replaced in one step, so only looking at it needs no lock, and no right to write.
        IDisposable? exclusive = null;
        bool mayWrite =
            (Request.IsFed || Request.Alters) && Watch.Try(() => exclusive = FileLock.Acquire(Target, Work));
        using (exclusive)
        {
            _held = Calibrates ? null : MonitorState.Read(Target);
            bool isRead = Watch.Try(Read);
            if (_held is not null)
            {
                Watch.Update(_held, isRead ? _feed : new(), FindsSeasons);
            }
            else if (isRead && mayWrite && _asked is not null)
            {
                Watch.Calibrate([.. _new], _asked);
            }

            if (mayWrite && Watch.Changed is MonitorState state && ShouldProcess(Target, "Write monitor"))
            {
                state.Write(Target, MayReplace);
            }
        }
    }

    private void Read()
    {
        // For screened pairs the state, and not the user, names the columns.
        bool watchesPairs =
            Options is { YColumns: [], ControlColumns: [] } && _held?.Series.All(series => series.IsPair) == true;
        PipedSingles singles = new(Options);
        foreach ((PSObject? item, bool isPiped) in _input)
        {
            if (!(watchesPairs && singles.TryAdd(item)))
            {
                base.Receive(item, isPiped);
            }
        }

        if (HasData || (NeedsData && singles.IsEmpty && Watch.Problems.Count == 0))
        {
            base.End();
        }

        singles.AddTo(_feed.Singles, Work);
        if (_held is not null)
        {
            RequireOwn(_held.Settings);
        }
    }

    /// <summary>What a run does not ask for is the state's; what it asks for must be the state's too.</summary>
    private void RequireOwn(MonitorSettings held)
    {
        IReadOnlyList<ModelChoice> brought = Carried?.Candidates ?? [];
        MonitorSettings asked = held with
        {
            Model =
                NamesCurve || brought.Count == 0
                    ? ChosenCurve
                    : brought.FirstOrDefault(
                        candidate => candidate.Create().Name == held.Model.Create().Name,
                        brought[0]
                    ),
            Terms = Terms,
            Alpha = Alpha,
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
                $"The state '{Target}' watches with {words(held)}, and this run asks for "
                    + $"{words(asked)}. It was left as it is. Give this watch a -Path of its own, or "
                    + "calibrate anew with New-RelationMonitor -Force."
            );
        }
    }
}
