using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using CointegrationPS.Foundation;

namespace CointegrationPS.Simulation.Studies;

/// <summary>
/// A shard's state as JSON, with a format version and a checksum. docs/monte-carlo.md describes the format.
/// </summary>
internal static class CheckpointFile
{
    private const string Format = "CointegrationPS Monte Carlo checkpoint";
    private const int Version = 1;

    private static readonly JsonSerializerOptions Options = new()
    {
        Converters = { new JsonStringEnumConverter() },
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static void Write(string path, ShardState state)
    {
        string content = JsonSerializer.Serialize(state, Options);
        string header = $"\"Format\":\"{Format}\",\"Version\":{Version},\"Sha256\":\"{Checksum(content)}\"";
        string file = $"{{{header},\"Content\":{content}}}";
        AtomicFile.Write(path, Encoding.UTF8.GetBytes(file + "\n"), overwrite: true);
    }

    public static ShardState Read(string path)
    {
        try
        {
            using FileStream stream = File.OpenRead(path);
            using JsonDocument document = JsonDocument.Parse(stream);
            JsonElement root = document.RootElement;
            if (root.GetProperty("Format").GetString() != Format)
            {
                throw Damaged(path, "it is some other kind of file");
            }

            if (root.GetProperty("Version").GetInt32() is int version and not Version)
            {
                throw new CointegrationException(
                    ErrorId.CheckpointMismatch,
                    $"The checkpoint '{path}' has format version {version}, and this release reads version {Version}. "
                        + "Update CointegrationPS. The file was left as it is."
                );
            }

            string content = root.GetProperty("Content").GetRawText();
            return root.GetProperty("Sha256").GetString() == Checksum(content)
                ? JsonSerializer.Deserialize<ShardState>(content, Options)!
                : throw Damaged(path, "its checksum does not match");
        }
        catch (Exception exception)
            when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damaged(path, "it is cut short or is not a checkpoint");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot read the checkpoint '{path}': {exception.Message}"
            );
        }
    }

    /// <summary>The first setting in which two studies differ, in words; null if they are the same.</summary>
    public static string? Difference(Study stored, Study wanted) =>
        Difference(
            "",
            JsonSerializer.SerializeToNode(stored, Options),
            JsonSerializer.SerializeToNode(wanted, Options)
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

    private static string Checksum(string content) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content)));

    private static CointegrationException Damaged(string path, string reason) =>
        new(
            ErrorId.CheckpointDamaged,
            $"The checkpoint '{path}' cannot be used: {reason}. It was left as it is; move it or choose another path."
        );
}
