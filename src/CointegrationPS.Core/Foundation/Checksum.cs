using System.Security.Cryptography;
using System.Text;

namespace CointegrationPS.Foundation;

internal static class Checksum
{
    /// <summary>SHA-256. Line ends do not count, since version control may change them.</summary>
    public static string Of(string content) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(content.Replace("\r", ""))));
}
