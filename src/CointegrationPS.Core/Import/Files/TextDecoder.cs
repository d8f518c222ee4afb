using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;

namespace CointegrationPS.Import.Files;

/// <summary>
/// Bytes to text: by a byte-order mark, else by the user's choice, else as one of the encodings that Excel saves.
/// </summary>
internal static partial class TextDecoder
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
    public static (string Text, string Encoding, string? Note) Decode(byte[] bytes, TableRequest request)
    {
        (Encoding? chosen, string source) = (request.Format.Encoding, request.Source);
        using StreamReader reader = new(new MemoryStream(bytes), chosen ?? UsualFor(bytes));
        string text = reader
            .ReadToEnd()
            .TrimStart('\uFEFF')
            .TrimEnd('\u001A')
            .Replace("\r\r\n", "\n")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');
        Encoding used = reader.CurrentEncoding;
        CointegrationException Refusal(char mark, string fault) =>
            new(
                ErrorId.UnreadableFile,
                $"Line {text.AsSpan(0, text.IndexOf(mark)).Count('\n') + 1} of {source} {fault}."
            );
        if (text.Contains('\0'))
        {
            const string Advice = "Save its data as CSV or .xlsx, or set -Encoding";
            throw Refusal('\0', $"has a zero byte, so the file is damaged or is not text. {Advice}");
        }

        // With a mark in place of its bad bytes, one label would become two.
        if (used.CodePage == Encoding.UTF8.CodePage && !Utf8.IsValid(bytes))
        {
            const string Advice = "name the file's encoding in -Encoding, such as windows-1251, gb18030 or shift_jis";
            throw Refusal('\uFFFD', $"is not UTF-8. If the rest is, mend that line. If not, {Advice}");
        }

        // Before the limits, since JSON and XML often come as one long line.
        if (ForeignText.IsDocument(text))
        {
            throw ForeignText.Refusal(text, request);
        }

        foreach (Range line in text.AsSpan().Split('\n'))
        {
            ImportLimits.Check(text.AsSpan(line).Length, ImportLimits.LineCharacters, source, "characters in one line");
        }

        ImportLimits.Check(text.AsSpan().Count('\n'), ImportLimits.Rows + LongLayout.SurveyedRows, source, "lines");
        return (text, used.WebName, chosen is null && used.Equals(Legacy) ? AssumedNote(source) : null);
    }

    public static string AssumedNote(string source) =>
        $"Text in {source} is not UTF-8 and was read as Windows-1252; if names look wrong, set -Encoding.";

    /// <summary>The IMF's files are UTF-16 without a byte-order mark.</summary>
    private static Encoding UsualFor(byte[] bytes) =>
        bytes is [> 0, 0, > 0, 0, ..] ? Encoding.Unicode
        : Utf8.IsValid(bytes) || NotWestern().IsMatch(Encoding.Latin1.GetString(bytes)) ? Encoding.UTF8
        : Legacy;

    /// <summary>
    /// Bytes that Windows-1252 would garble: an accent or a quote in UTF-8, a word in another script, or the East Asian
    /// sign for a year.
    /// </summary>
    [GeneratedRegex(
        @"[\xC2-\xC5][\x80-\xBF]|\xE2[\x80-\x84]|[\x80-\xFF]{4}|[0-9] ?(\x94N|\xA6~|\xB3\xE2|\xC4\xEA|\xC7\xAF)"
    )]
    private static partial Regex NotWestern();
}
