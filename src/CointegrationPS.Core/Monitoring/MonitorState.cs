using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;

namespace CointegrationPS.Monitoring;

/// <summary>The content of a state file. docs/monitoring.md describes the format.</summary>
internal sealed record MonitorState(MonitorSettings Settings, WatchedSeries[] Series)
{
    private static readonly StoredFile Kind = new(
        "CointegrationPS relation monitor",
        Version: 3,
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

        return Kind.Read<MonitorState>(path, Upgrade);
    }

    public void Write(string path, bool overwrite = true) => Kind.Write(path, this, overwrite);

    private static void Upgrade(JsonNode content, int version)
    {
        foreach (JsonNode series in content[nameof(Series)]!.AsArray().OfType<JsonNode>())
        {
            // Version 1 kept no rule for offsets, and knew a logarithm by its name.
            if (version == 1)
            {
                StoredSample points = series["Points"].Deserialize<StoredSample>(Kind.Options)!;
                series["StampsInUtc"] = Calendar.Of(points.Times[..(int)series["HistoryLength"]!]).IsWithinDays;
                series["Logged"] = JsonSerializer.SerializeToNode(points.LoggedByName());
            }

            // Up to version 2 a file named its detector, and the first one is gone.
            if ((int)content["Detector"]!["Version"]! == 1)
            {
                series["Calibration"] = null;
                series["InheritedAlarm"] = series["AlarmTime"]?.DeepClone();
            }
        }
    }
}
