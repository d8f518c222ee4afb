using System.Management.Automation;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Series;
using CointegrationPS.Monitoring;
using CointegrationPS.Monitoring.Deliveries;

namespace CointegrationPS.Binding;

/// <summary>
/// The delivery to a monitor's state file. For screened pairs the state, and not the user, names the columns.
/// </summary>
internal sealed class PipedFeed(string statePath, ReadOptions options)
{
    private readonly Lazy<bool> _watchesPairs = new(() =>
        options is { YColumn: null, ControlColumns: [] }
        && File.Exists(statePath)
        && MonitorState.Read(statePath).Series.All(series => series.AsPair() is not null)
    );

    /// <summary>Series of one table have their own holidays, and the monitor names any gap.</summary>
    private readonly PipedSingles _singles = new(
        options with
        {
            Missing = options.Missing == MissingPolicy.Error ? MissingPolicy.Drop : options.Missing,
            LogX = false,
        }
    );

    public Feed Feed { get; } = new();

    public bool HasSingles => !_singles.IsEmpty;

    /// <summary>False if the input is to be read as by any cmdlet.</summary>
    public bool TryAdd(PSObject? input) => _watchesPairs.Value && _singles.TryAdd(input);

    public void ReadSingles(Work work) => _singles.AddTo(Feed.Singles, work);
}
