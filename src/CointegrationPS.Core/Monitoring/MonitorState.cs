using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <summary>The content of a state file. docs/monitoring.md describes the format.</summary>
internal sealed record MonitorState(Algorithm Detector, MonitorSettings Settings, WatchedSeries[] Series)
{
    private static readonly StoredFile Kind = new(
        "CointegrationPS relation monitor",
        Version: 1,
        "monitor",
        ErrorId.StateDamaged,
        ErrorId.StateMismatch,
        Indented: true
    );

    public static MonitorState Read(string path)
    {
        if (!File.Exists(path))
        {
            throw new CointegrationException(
                ErrorId.FileNotFound,
                $"There is no monitor '{path}'. Make one with New-RelationMonitor."
            );
        }

        MonitorState state = Kind.Read<MonitorState>(path);
        return state.Detector == Monitoring.Detector.Algorithm
            ? state
            : throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The monitor '{path}' uses version {state.Detector.Version} of its detector, "
                    + "which this release lacks. Update CointegrationPS. The file was left as it is."
            );
    }

    public void Write(string path, bool overwrite = true) => Kind.Write(path, this, overwrite);
}
