using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Data;
using CointegrationPS.Data.Calendars;
using CointegrationPS.Foundation;
using CointegrationPS.Screening;

namespace CointegrationPS.Monitoring;

/// <summary>The content of a state file. docs/monitoring.md describes the format.</summary>
internal sealed record MonitorState(MonitorSettings Settings, WatchedSeries[] Series)
{
    private static readonly StoredFile Kind = new(
        "CointegrationPS relation monitor",
        Version: 4,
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

        return Kind.Read<MonitorState>(path, (content, version) =>
            Upgrade(content, version, File.GetLastWriteTimeUtc(path))
        );
    }

    /// <summary>The caller holds the file's lock.</summary>
    public void Write(string path, bool overwrite)
    {
        Kind.Write(path, this, overwrite);
        AtomicFile.DiscardLeftovers(AtomicFile.Target(path));
    }

    /// <summary>The earlier detectors are gone, so each series is calibrated again from its points.</summary>
    private static void Upgrade(JsonNode content, int version, DateTime written)
    {
        foreach (JsonNode series in content[nameof(Series)]!.AsArray().OfType<JsonNode>())
        {
            // Version 1 kept no rule for offsets, and knew a logarithm by its name.
            StoredSample points = series["Points"].Deserialize<StoredSample>(Kind.Options)!;
            if (version == 1)
            {
                series["StampsInUtc"] = Calendar.Of(points.Times[..(int)series["HistoryLength"]!]).IsWithinDays;
                series["Logged"] = JsonSerializer.SerializeToNode(points.LoggedByName());
            }

            series["Calibration"] = null;
            series["InheritedAlarm"] = series["AlarmTime"]?.DeepClone();
            series["Horizon"] = content[nameof(Settings)]!["Horizon"]!.DeepClone();
            series["LastArrival"] = written;

            // A screened pair was known by its name.
            (string x, string y) = series.Deserialize<WatchedSeries>(Kind.Options)!.Names();
            series["IsPair"] = points.Controls.Length == 0 && (string?)series["Group"] == RelatedPair.NameOf(x, y);
        }
    }
}
