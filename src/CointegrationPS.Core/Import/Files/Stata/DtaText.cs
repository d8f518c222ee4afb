using System.Text;
using System.Text.Unicode;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>The text of a .dta: UTF-8 from format 118, and before that an unnamed code page.</summary>
internal sealed class DtaText(DtaFormat format, Encoding? chosen)
{
    /// <summary>
    /// The longest str#. A strL or a value label is stored once but handled for every row, so it is cut to this.
    /// </summary>
    private const int Longest = 2045;

    private bool _hadToAssume;

    public string EncodingName => (format.IsUnicode ? Encoding.UTF8 : chosen ?? TextDecoder.Legacy).WebName;

    /// <summary>What follows a zero byte is left over from earlier contents.</summary>
    public static ReadOnlySpan<byte> UpToZero(ReadOnlySpan<byte> field) =>
        field.IndexOf((byte)0) is int end and >= 0 ? field[..end] : field;

    public string Decode(ReadOnlySpan<byte> field)
    {
        string text = Letters(UpToZero(field));
        return (text.Length > Longest ? text[..Longest] : text).Trim();
    }

    /// <summary>A list of fields of one size.</summary>
    public string[] DecodeAll(ReadOnlyMemory<byte> list, int size) =>
        [.. Enumerable.Range(0, list.Length / size).Select(i => Decode(list.Span.Slice(i * size, size)))];

    /// <summary>Of all that has been decoded.</summary>
    public string? Note(string source) => _hadToAssume ? TextDecoder.AssumedNote(source) : null;

    private string Letters(ReadOnlySpan<byte> bytes)
    {
        // Other programs write UTF-8 into the old formats too, and a code page hardly ever passes for it.
        if (Ascii.IsValid(bytes) || (Utf8.IsValid(bytes) && (format.IsUnicode || chosen is null)))
        {
            return Encoding.UTF8.GetString(bytes);
        }

        _hadToAssume |= chosen is null;
        return (chosen ?? TextDecoder.Legacy).GetString(bytes);
    }
}
