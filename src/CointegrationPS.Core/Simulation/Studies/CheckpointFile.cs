using System.Text.Json;
using System.Text.Json.Nodes;
using CointegrationPS.Foundation;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// A shard's state as JSON, with a format version and a checksum. docs/monte-carlo.md describes the format.
/// </summary>
internal static class CheckpointFile
{
    private static readonly StoredFile Kind = new(
        "CointegrationPS Monte Carlo checkpoint",
        Version: 2,
        "checkpoint",
        ErrorId.CheckpointDamaged,
        ErrorId.CheckpointMismatch
    );

    public static void Write(string path, ShardState state) => Kind.Write(path, state);

    public static ShardState Read(string path) => Kind.Read<ShardState>(path, (content, _) => UpgradeFromOne(content));

    /// <summary>The first setting in which two studies differ, in words; null if they are the same.</summary>
    public static string? Difference(Study stored, Study wanted) =>
        Difference(
            "",
            JsonSerializer.SerializeToNode(stored, Kind.Options),
            JsonSerializer.SerializeToNode(wanted, Kind.Options)
        );

    private static string? Difference(string name, JsonNode? stored, JsonNode? wanted) =>
        (stored, wanted) switch
        {
            _ when JsonNode.DeepEquals(stored, wanted) => null,
            (JsonObject a, JsonObject b) when a.Count == b.Count => a.Select(pair =>
                    Difference(pair.Key, pair.Value, b[pair.Key])
                )
                .FirstOrDefault(found => found is not null),
            (JsonArray a, JsonArray b) when a.Count == b.Count => a.Zip(b, (left, right) =>
                    Difference(name, left, right)
                )
                .FirstOrDefault(found => found is not null),
            (JsonArray a, JsonArray b) => $"the number of {name} is {a.Count}, not {b.Count}",
            _ => $"{name} is {stored?.ToJsonString() ?? "not set"}, not {wanted?.ToJsonString() ?? "left unset"}",
        };

    /// <summary>Format 1 names no algorithms. Only one release wrote it, and there each had version 1.</summary>
    private static void UpgradeFromOne(JsonNode content)
    {
        Study study = content[nameof(ShardState.Study)].Deserialize<Study>(Kind.Options) ?? throw new JsonException();
        content[nameof(ShardState.Algorithms)] = JsonSerializer.SerializeToNode(
            StudyAlgorithms.Of(study).Keys.ToDictionary(name => name, _ => 1)
        );
    }
}
