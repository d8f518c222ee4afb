using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace CointegrationPS.Foundation;

/// <summary>
/// A kind of file that users keep: JSON with a format version and a checksum, written atomically. A bad one is never
/// touched.
/// </summary>
internal sealed record StoredFile(
    string Format,
    int Version,
    string Noun,
    ErrorId Damaged,
    ErrorId TooNew,
    bool Indented = false
)
{
    public JsonSerializerOptions Options =>
        field ??= new()
        {
            Converters = { new JsonStringEnumConverter() },
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            RespectNullableAnnotations = true,
            RespectRequiredConstructorParameters = true,
            WriteIndented = Indented,

            // The file is never part of a web page, and a person should be able to read its names.
            Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            NewLine = "\n",
        };

    public void Write<T>(string path, T value, bool overwrite = true)
    {
        string content = JsonSerializer.Serialize(value, Options);
        string header = $"\"Format\":\"{Format}\",\"Version\":{Version},\"Sha256\":\"{Checksum.Of(content)}\"";
        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"{{{header},\"Content\":{content}}}\n"), overwrite);
    }

    /// <summary><paramref name="upgrade"/> brings the content of the given version up to the present one.</summary>
    public T Read<T>(string path, Action<JsonNode, int>? upgrade = null)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            using JsonDocument document = JsonDocument.Parse(stream);
            (string content, int version) = Unwrap(document.RootElement, path);
            if (version == Version)
            {
                return JsonSerializer.Deserialize<T>(content, Options) ?? throw new JsonException();
            }

            JsonNode old = JsonNode.Parse(content) ?? throw new JsonException();
            upgrade?.Invoke(old, version);
            return old.Deserialize<T>(Options)!;
        }
        catch (Exception exception)
            when (exception is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Unusable(path, $"it is cut short or is not a {Noun}");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new CointegrationException(
                ErrorId.FileAccess,
                $"Cannot read the {Noun} '{path}': {FileFailure.OfReading(exception)}"
            );
        }
    }

    private (string Content, int Version) Unwrap(JsonElement root, string path)
    {
        int version = root.GetProperty(nameof(Version)).GetInt32();
        if (root.GetProperty(nameof(Format)).GetString() != Format || version < 1)
        {
            throw Unusable(path, "it is some other kind of file");
        }

        if (version > Version)
        {
            throw new CointegrationException(
                TooNew,
                $"The {Noun} '{path}' has format version {version}, and this release reads up to version "
                    + $"{Version}. Update CointegrationPS. The file was left as it is."
            );
        }

        string content = root.GetProperty("Content").GetRawText();
        return root.GetProperty("Sha256").GetString() == Checksum.Of(content)
            ? (content, version)
            : throw Unusable(path, "its checksum does not match");
    }

    private CointegrationException Unusable(string path, string reason) =>
        new(
            Damaged,
            $"The {Noun} '{path}' cannot be used: {reason}. It was left as it is; move it or choose another path."
        );
}
