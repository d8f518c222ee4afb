using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <summary>The content of a state file. docs/monitoring.md describes the format.</summary>
internal sealed record MonitorState(Algorithm Detector, MonitorSettings Settings, WatchedSeries[] Series)
{
    private static readonly StoredFile Kind = new(
        "CointegrationPS relation monitor",
        Version: 2,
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

        MonitorState state = Kind.Read<MonitorState>(path, (content, _) => UpgradeFirstVersion(content));
        int version = state.Detector.Version;
        return
            version is >= 1 and <= Monitoring.Detector.LatestVersion
            && state.Detector == Monitoring.Detector.AlgorithmOf(version)
            ? state with
            {
                Settings = state.Settings with { DetectorVersion = version },
            }
            : throw new CointegrationException(
                ErrorId.StateMismatch,
                $"The monitor '{path}' uses version {state.Detector.Version} of its detector, "
                    + "which this release lacks. Update CointegrationPS. The file was left as it is."
            );
    }

    public void Write(string path, bool overwrite = true) => Kind.Write(path, this, overwrite);

    /// <summary>Version 1 kept no rule for offsets, and knew a logarithm by its name.</summary>
    private static void UpgradeFirstVersion(JsonNode content)
    {
        foreach (JsonNode? series in content[nameof(Series)]!.AsArray())
        {
            StoredSample points = series!["Points"].Deserialize<StoredSample>(Kind.Options)!;

            series["StampsInUtc"] = Calendar.Of(points.Times[..(int)series["HistoryLength"]!]).IsWithinDays;
            series["Logged"] = JsonSerializer.SerializeToNode(points.LoggedByName());
        }
    }
}
