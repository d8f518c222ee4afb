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
        string text = Envelope.Around(JsonSerializer.Serialize(value, Options), Version, Format);
        AtomicFile.Write(path, Encoding.UTF8.GetBytes($"{text}\n"), overwrite);
    }

    /// <summary><paramref name="upgrade"/> brings the content of the given version up to the present one.</summary>
    public T Read<T>(string path, Action<JsonNode, int>? upgrade = null)
    {
        try
        {
            using FileStream stream = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            Envelope envelope = JsonSerializer.Deserialize<Envelope>(stream) ?? throw new JsonException();
            string content = Open(envelope, path);
            if (envelope.Version == Version)
            {
                return JsonSerializer.Deserialize<T>(content, Options) ?? throw new JsonException();
            }

            JsonNode old = JsonNode.Parse(content) ?? throw new JsonException();
            upgrade?.Invoke(old, envelope.Version);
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
                $"Cannot read the {Noun} '{path}': {exception.Message}"
            );
        }
    }

    private string Open(Envelope envelope, string path) =>
        envelope.Format != Format || envelope.Version < 1 ? throw Unusable(path, "it is some other kind of file")
        : envelope.Version > Version
            ? throw new CointegrationException(
                TooNew,
                $"The {Noun} '{path}' has format version {envelope.Version}, and this release reads up to version "
                    + $"{Version}. Update CointegrationPS. The file was left as it is."
            )
        : envelope.Open() ?? throw Unusable(path, "its checksum does not match");

    private CointegrationException Unusable(string path, string reason) =>
        new(
            Damaged,
            $"The {Noun} '{path}' cannot be used: {reason}. It was left as it is; move it or choose another path."
        );
}
