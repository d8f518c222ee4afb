using System.Diagnostics;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>
/// What every cmdlet needs: stopping, progress, errors with stable ids, and paths that follow PowerShell's location.
/// </summary>
public abstract class CointegrationCommand : PSCmdlet, IDisposable
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromSeconds(0.5);
    private readonly CancellationTokenSource _stopping = new();
    private readonly Stopwatch _sinceProgress = Stopwatch.StartNew();
    private readonly Dictionary<string, (long Time, double Fraction, double Latest)> _firstReports = [];
    private bool _progressShown;
    private bool? _isVerbose;

    private protected CointegrationCommand() { }

    /// <summary>The most threads to use; null for one to each processor.</summary>
    private protected virtual int? Threads => null;

    private protected Work Work =>
        field ??= new Work(Threads ?? Environment.ProcessorCount, ShowProgress, _stopping.Token);

    private protected Warnings Warnings =>
        field ??= new(this, isApart: IsBound("WarningAction") || IsBound("WarningVariable"));

    private bool IsVerbose =>
        _isVerbose ??= MyInvocation.BoundParameters.TryGetValue("Verbose", out object? given)
            ? LanguagePrimitives.IsTrue(given)
            : GetVariableValue("VerbosePreference")?.ToString() is not (null or "SilentlyContinue");

    public void Dispose()
    {
        Release();
        Warnings.Forget();
        _stopping.Dispose();
        GC.SuppressFinalize(this);
    }

    protected sealed override void BeginProcessing() =>
        Guarded(() =>
        {
            Require.Between("ThrottleLimit", Threads ?? 1, 1, 1024);
            Begin();
        });

    protected sealed override void ProcessRecord()
    {
        // Not through Guarded: this runs for every piped object, and a delegate for each would show.
        try
        {
            Process();
        }
        catch (CointegrationException failure)
        {
            ThrowTerminatingError(ErrorRecords.From(failure, advice: AdviceOn(failure.Id)));
        }
    }

    protected sealed override void EndProcessing()
    {
        Guarded(End);
        Warnings.WriteRepeats();
    }

    protected sealed override void StopProcessing() => _stopping.Cancel();

    private protected virtual void Begin() { }

    private protected virtual void Process() { }

    private protected virtual void End() { }

    /// <summary>Called however the pipeline ends, when nothing can be written to it any more.</summary>
    private protected virtual void Release() { }

    /// <summary>A sentence to end the message of this kind of error.</summary>
    private protected virtual string? AdviceOn(ErrorId id) => null;

    private protected virtual void GroupFailed(string group, CointegrationException failure) =>
        WriteError(ErrorRecords.From(failure, group, AdviceOn(failure.Id)));

    private protected bool IsBound(string parameter) => MyInvocation.BoundParameters.ContainsKey(parameter);

    /// <summary>With -Verbose, says which settings were used.</summary>
    private protected void ExplainSettings(object result) => Explain(() => Choices.OfResult(result));

    /// <summary>Writes the rows of one result, which share its settings.</summary>
    private protected void WriteRows(IEnumerable<object> result)
    {
        object[] rows = [.. result];
        Explain(() => rows.Take(1).SelectMany(Choices.OfResult));
        WriteObject(rows, enumerateCollection: true);
    }

    /// <summary>An option must never be ignored in silence.</summary>
    internal void WarnIfBound(bool unused, string when, params string[] parameters)
    {
        Warnings.Write(
            null,
            parameters.Where(name => unused && IsBound(name)).Select(name => $"-{name} has no effect {when}.")
        );
    }

    /// <summary>
    /// A group that fails writes an error and the others go on; a failure of the only, unnamed series ends the command.
    /// </summary>
    private protected void ForGroup(string? group, Action step)
    {
        try
        {
            step();
        }
        catch (CointegrationException failure) when (group is not null)
        {
            GroupFailed(group, failure);
        }
    }

    private protected void ForEachGroup(SeriesSource[] sources, ReadOptions options, Action<Sample> action)
    {
        foreach ((int index, SeriesSource source) in sources.Index())
        {
            ForGroup(source.Group, () =>
            {
                Sample sample = SeriesCleaner.Clean(source.Read(), options);
                Explain(() => [Choices.OfData(sample)]);
                action(sample);
            });
            Work.ThrowIfCancelled();
            if (sources.Length > 1)
            {
                Work.Report("Groups", (index + 1.0) / sources.Length);
            }
        }
    }

    /// <summary>Of a file that the command may write.</summary>
    private protected string FullPath(string path)
    {
        string full = Resolved(path);
        FileName.RequireWritable(full);
        return full;
    }

    private protected string FileToWrite(string path, bool force)
    {
        string full = FullPath(path);
        AtomicFile.RequireFolder(full);
        return File.Exists(full) && !force
            ? throw new CointegrationException(
                ErrorId.FileExists,
                $"The file '{full}' exists. Use -Force to replace it."
            )
            : full;
    }

    /// <summary>The files of whichever of -Path and -LiteralPath was given.</summary>
    private protected IEnumerable<string> ExistingFiles(string[]? paths, string[]? literalPaths) =>
        (literalPaths ?? paths ?? []).SelectMany(path => ExistingFiles(path, literal: literalPaths is not null));

    /// <summary>
    /// A name such as 'gdp [1].csv' means that very file if it exists; only otherwise is it a wildcard.
    /// </summary>
    private protected string[] ExistingFiles(string path, bool literal)
    {
        string full = Resolved(path);
        string[] found =
            File.Exists(full) ? [full]
            : literal || !WildcardPattern.ContainsWildcardCharacters(path) ? []
            : Matching(path);
        return found.Length > 0
            ? found
            : throw new CointegrationException(ErrorId.FileNotFound, $"There is no file '{full}'.");
    }

    /// <summary>The lines are worded only if someone will read them.</summary>
    private protected void Explain(Func<IEnumerable<string>> lines)
    {
        foreach (string line in IsVerbose ? lines() : [])
        {
            WriteVerbose(Printable(line));
        }
    }

    private string Resolved(string path)
    {
        try
        {
            string full = SessionState.Path.GetUnresolvedProviderPathFromPSPath(path, out ProviderInfo provider, out _);
            if (provider.Name != "FileSystem" || Directory.Exists(full))
            {
                throw new CointegrationException(ErrorId.FileAccess, $"'{path}' is not the path of a file.");
            }

            FileName.RequireUnreserved(full);
            return full;
        }
        catch (Exception exception) when (exception is SessionStateException or ArgumentException)
        {
            throw new CointegrationException(
                ErrorId.FileNotFound,
                $"The path '{path}' cannot be used: {exception.Message}"
            );
        }
    }

    private string[] Matching(string pattern)
    {
        try
        {
            return [.. GetResolvedProviderPathFromPSPath(pattern, out _).Where(File.Exists)];
        }
        catch (Exception exception) when (exception is SessionStateException or WildcardPatternException)
        {
            return [];
        }
    }

    private void Guarded(Action step)
    {
        try
        {
            step();
        }
        catch (CointegrationException failure)
        {
            ThrowTerminatingError(ErrorRecords.From(failure, advice: AdviceOn(failure.Id)));
        }
        catch (OperationCanceledException) when (_stopping.IsCancellationRequested)
        {
            throw new PipelineStoppedException();
        }

        if (_progressShown)
        {
            WriteProgress(
                new ProgressRecord(1, MyInvocation.MyCommand.Name, "Done") { RecordType = ProgressRecordType.Completed }
            );
        }
    }

    private void ShowProgress(string activity, double fraction)
    {
        // An activity starts over for each group, and the time left is judged from its own pace.
        if (
            !_firstReports.TryGetValue(activity, out (long Time, double Fraction, double Latest) first)
            || fraction < first.Latest
        )
        {
            first = (Stopwatch.GetTimestamp(), fraction, fraction);
        }

        _firstReports[activity] = first with { Latest = fraction };

        if (_sinceProgress.Elapsed < ProgressInterval)
        {
            return;
        }

        _sinceProgress.Restart();
        _progressShown = true;
        WriteProgress(
            new ProgressRecord(1, MyInvocation.MyCommand.Name, activity)
            {
                PercentComplete = (int)(100 * fraction),
                SecondsRemaining =
                    fraction > first.Fraction
                        ? (int)(
                            Stopwatch.GetElapsedTime(first.Time).TotalSeconds
                            * (1 - fraction)
                            / (fraction - first.Fraction)
                        )
                        : -1,
            }
        );
    }
}
