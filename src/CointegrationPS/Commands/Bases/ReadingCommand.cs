using System.Collections.Concurrent;
using System.Globalization;
using System.Management.Automation;
using CointegrationPS.Binding;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;

namespace CointegrationPS.Commands.Bases;

/// <summary>A cmdlet that turns raw values into samples, one for each group.</summary>
public abstract class ReadingCommand : CointegrationCommand
{
    /// <summary>
    /// The warnings that an import has given in a pipeline that is still running, so that the next cmdlet need not
    /// repeat them.
    /// </summary>
    private static readonly ConcurrentDictionary<(Guid Runspace, string Warning), ReadingCommand> Announced = [];

    private readonly HashSet<string> _warned = [];

    private protected ReadingCommand() { }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string? XColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? TimeColumn { get; set; }

    [Parameter, ValidateNotNullOrEmpty, ArgumentCompleter(typeof(ColumnCompleter))]
    public string[]? GroupBy { get; set; }

    [Parameter]
    public SwitchParameter LogX { get; set; }

    [Parameter]
    public MissingPolicy Missing { get; set; }

    [Parameter, ValidateNotNull]
    public CultureInfo? Culture { get; set; }

    private protected virtual ReadOptions Options =>
        new()
        {
            XColumn = XColumn,
            TimeColumns = TimeColumn ?? [],
            GroupColumns = GroupBy ?? [],
            LogX = LogX,
            Missing = Missing,
            Culture = Culture,
        };

    /// <summary>
    /// A group that fails writes an error and the others go on; a failure of the only, unnamed series ends the command.
    /// </summary>
    private protected void ForEachGroup(SeriesSource[] sources, Action<Sample> action)
    {
        ReadOptions options = Options;
        foreach ((int index, SeriesSource source) in sources.Index())
        {
            try
            {
                action(SeriesCleaner.Clean(source.Read(), options));
            }
            catch (CointegrationException failure) when (source.Group is not null)
            {
                WriteError(ErrorRecords.From(failure, source.Group));
            }

            Work.ThrowIfCancelled();
            if (sources.Length > 1)
            {
                Work.Report("Groups", (index + 1.0) / sources.Length);
            }
        }
    }

    private protected void WarnOf(string? group, IEnumerable<string> notes, bool announce = false)
    {
        Guid runspace = System.Management.Automation.Runspaces.Runspace.DefaultRunspace.InstanceId;
        foreach (string warning in notes.Select(note => Printable(InGroup(group, note))).Where(_warned.Add))
        {
            if (announce ? Announced.TryAdd((runspace, warning), this) : !Announced.ContainsKey((runspace, warning)))
            {
                WriteWarning(warning);
            }
        }
    }

    private protected override void Release()
    {
        foreach (KeyValuePair<(Guid, string), ReadingCommand> entry in Announced.Where(entry => entry.Value == this))
        {
            Announced.TryRemove(entry);
        }
    }
}
