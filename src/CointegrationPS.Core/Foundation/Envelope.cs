using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace CointegrationPS.Foundation;

/// <summary>The JSON around all that users keep. Only files name their format.</summary>
internal sealed record Envelope(string? Format, int Version, string? Sha256, JsonElement Content)
{
    public static string Around(string content, int version, string? format = null) =>
        (format is null ? "{" : $"{{\"Format\":\"{format}\",")
        + $"\"Version\":{version},\"Sha256\":\"{Checksum(content)}\",\"Content\":{content}}}";

    /// <summary>The content's text; null if its checksum does not match.</summary>
    public string? Open() => Content.GetRawText() is string text && Checksum(text) == Sha256 ? text : null;

    /// <summary>Line ends do not count, since version control may change them.</summary>
    private static string Checksum(string content) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content.Replace("\r", ""))));
}
