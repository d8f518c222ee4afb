using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace CointegrationPS.Import.Files;

/// <summary>The encoding of text without a byte-order mark.</summary>
internal static partial class EncodingGuess
{
    private const int HeadBytes = 1 << 16;
    private const int LeastDates = 3;

    /// <summary>Each spells the sign for a year with other bytes.</summary>
    private static readonly string[] EastAsian = ["gb18030", "shift_jis", "euc-jp", "big5", "ks_c_5601-1987"];

    public static Encoding Of(byte[] bytes)
    {
        int pairs = Math.Min(bytes.Length / 2, 500);
        bool MostlyZero(int offset) => 2 * Enumerable.Range(0, pairs).Count(i => bytes[(2 * i) + offset] == 0) > pairs;
        return MostlyZero(1) ? Encoding.Unicode
            : MostlyZero(0) ? Encoding.BigEndianUnicode
            : Utf8.IsValid(bytes) ? Encoding.UTF8
            : ByItsDates(bytes) ?? (IsMostlyUtf8(bytes) ? Encoding.UTF8 : TextDecoder.Legacy);
    }

    private static Encoding? ByItsDates(byte[] bytes) =>
        EastAsian
            .Select(name => TextDecoder.Named(name))
            .FirstOrDefault(page =>
                Year().Count(page.GetString(bytes, 0, Math.Min(bytes.Length, HeadBytes))) >= LeastDates
            );

    /// <summary>
    /// A legacy code page hardly ever forms valid sequences, so a few bad bytes among many good ones are damage.
    /// </summary>
    private static bool IsMostlyUtf8(byte[] bytes) =>
        Encoding
            .UTF8.GetString(bytes)
            .Sum(letter =>
                letter == '\uFFFD' ? -1
                : letter > 127 ? 1
                : 0
            ) > 0;

    [GeneratedRegex("[0-9] ?[年년]")]
    private static partial Regex Year();
}
