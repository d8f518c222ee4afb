using System.Globalization;
using System.Text;
using System.Text.Unicode;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>Bytes to text: by a byte-order mark, else by the user's choice, else by a guess.</summary>
internal static class TextDecoder
{
    static TextDecoder() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static Encoding Legacy => Encoding.GetEncoding(1252);

    public static Encoding Named(string name, CultureInfo? culture = null)
    {
        TextInfo local = (culture ?? CultureInfo.CurrentCulture).TextInfo;

        // A culture that is written only in Unicode has 0 and 1 for its code pages.
        static Encoding CodePage(int page) => page > 1 ? Encoding.GetEncoding(page) : Legacy;
        try
        {
            return ColumnNames.Key(name) switch
            {
                "utf8" or "utf8bom" or "utf8nobom" => Encoding.UTF8,
                "utf16" or "unicode" => Encoding.Unicode,
                "bigendianunicode" => Encoding.BigEndianUnicode,
                "utf32" => Encoding.UTF32,
                "bigendianutf32" => Encoding.GetEncoding("utf-32BE"),
                "ansi" => CodePage(local.ANSICodePage),
                "oem" => CodePage(local.OEMCodePage),
                _ => int.TryParse(name, CultureInfo.InvariantCulture, out int page)
                    ? Encoding.GetEncoding(page)
                    : Encoding.GetEncoding(name),
            };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new CointegrationException(
                ErrorId.InvalidArgument,
                $"Encoding is {Quote(name)}; it must be a name such as utf-8 or windows-1250, or a code page's number."
            );
        }
    }

    /// <summary>The text has \n for every kind of line end. The note says if a code page had to be assumed.</summary>
    public static (string Text, string Encoding, string? Note) Decode(byte[] bytes, Encoding? chosen, string source)
    {
        bool marked = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..];
        Encoding encoding = marked ? Encoding.UTF8 : chosen ?? EncodingGuess.Of(bytes);
        bool isMixed = !marked && encoding.CodePage == Encoding.UTF8.CodePage && !Utf8.IsValid(bytes);
        using StreamReader reader = new(
            new MemoryStream(isMixed ? Mended(bytes) : bytes),
            encoding,
            detectEncodingFromByteOrderMarks: true
        );
        string text = reader
            .ReadToEnd()
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\r\n", "\n")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');
        if (text.IndexOf('\0') is int zero and >= 0)
        {
            throw new CointegrationException(
                ErrorId.UnreadableFile,
                $"{source} has a zero byte in line {text.AsSpan(0, zero).Count('\n') + 1}, "
                    + "so it is damaged or is not text. Save it as CSV or .xlsx, or set -Encoding."
            );
        }

        // Before the limits, since JSON and XML often come as one long line.
        ForeignText.Refuse(text, source);
        foreach (Range line in text.AsSpan().Split('\n'))
        {
            ImportLimits.Check(
                line.End.Value - line.Start.Value,
                ImportLimits.LineCharacters,
                source,
                "characters in one line"
            );
        }

        ImportLimits.Check(text.AsSpan().Count('\n'), ImportLimits.Rows + LongLayout.SurveyedRows, source, "lines");
        bool assumed = chosen is null && !reader.CurrentEncoding.WebName.StartsWith("utf", StringComparison.Ordinal);
        string? note =
            assumed ? AssumedNote(source, encoding)
            : isMixed ? MixedNote(source)
            : null;
        return (text, reader.CurrentEncoding.WebName, note);
    }

    public static string AssumedNote(string source, Encoding encoding)
    {
        string page = encoding.CodePage == Legacy.CodePage ? "Windows-1252" : encoding.WebName;
        return $"{source} is not UTF-8 and was read as {page}; if names look wrong, set -Encoding.";
    }

    public static string MixedNote(string source) =>
        $"{source} is UTF-8 but for some bytes, which were read as Windows-1252.";

    /// <summary>Valid UTF-8, in which each stray byte has become the letter that it is in Windows-1252.</summary>
    public static byte[] Mended(ReadOnlySpan<byte> bytes)
    {
        char[] letters = new char[bytes.Length];
        int count = 0;
        while (!bytes.IsEmpty)
        {
            Utf8.ToUtf16(bytes, letters.AsSpan(count), out int read, out int written, replaceInvalidSequences: false);
            int stray = Math.Min(1, bytes.Length - read);
            count += written + Legacy.GetChars(bytes.Slice(read, stray), letters.AsSpan(count + written));
            bytes = bytes[(read + stray)..];
        }

        return Encoding.UTF8.GetBytes(letters, 0, count);
    }
}
