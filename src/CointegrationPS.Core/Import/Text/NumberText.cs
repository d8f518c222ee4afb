using System.Buffers;
using System.Globalization;
using System.Text.RegularExpressions;

namespace CointegrationPS.Import.Text;

/// <summary>
/// Reads one number under a given decimal mark. Thousands marks must stand every three digits, so '1,5' is never 15.
/// </summary>
internal static partial class NumberText
{
    private const NumberStyles Unsigned = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
    private const string UnitSigns = "$€£¥%";
    private static readonly SearchValues<char> AnyUnitSign = SearchValues.Create(UnitSigns);
    private static readonly SearchValues<char> EurostatFlags = SearchValues.Create("bcdefinprsuz");
    private static readonly NumberFormatInfo DecimalComma = new() { NumberDecimalSeparator = "," };

    /// <summary>
    /// Eurostat writes '2850 d'. Letters that could be a multiplier (k, m, bn) are not taken for flags.
    /// </summary>
    private static ReadOnlySpan<char> WithoutFlags(ReadOnlySpan<char> text)
    {
        text = WithoutMark(text);
        int space = text.LastIndexOf(' ');
        ReadOnlySpan<char> flags = text[(space + 1)..];
        return space > 0 && flags.Length <= 3 && !flags.ContainsAnyExcept(EurostatFlags) && flags is not "bn"
            ? text[..space].TrimEnd()
            : text;
    }

    /// <summary>The mark of an estimate or a footnote, as in 44.0*, 44.0r, 44.0 (p) or 44.0 [1].</summary>
    public static ReadOnlySpan<char> WithoutMark(ReadOnlySpan<char> text) =>
        text is [.., not (>= '0' and <= '9')] && Mark().Match($"{text}") is { Success: true } mark
            ? text[..mark.Index]
            : text;

    /// <summary>The currency or per cent sign in the text, or a space.</summary>
    public static char UnitSign(ReadOnlySpan<char> text) =>
        text.IndexOfAny(AnyUnitSign) is int at and >= 0 ? text[at] : ' ';

    public static bool TryParse(ReadOnlySpan<char> text, DecimalMark mark, out double value)
    {
        NumberFormatInfo format = mark == DecimalMark.Comma ? DecimalComma : NumberFormatInfo.InvariantInfo;
        value = 0;
        if (text is [>= '0' and <= '9', ..] && double.TryParse(text, Unsigned, format, out value))
        {
            return true;
        }

        text = WithoutFlags(text).TrimStart(UnitSigns).TrimStart();
        bool bracketed = text is ['(', .., ')'];
        text = (bracketed ? text[1..^1] : text).Trim(UnitSigns).Trim();
        bool minus = text is ['-' or '−' or '–', ..];
        text = minus || text is ['+', ..] ? text[1..].TrimStart(UnitSigns) : text;
        if (text.IsEmpty || (bracketed && minus) || !(char.IsAsciiDigit(text[0]) || text[0] == (char)mark))
        {
            return false;
        }

        // The runtime would take a thousands mark anywhere, so it never sees one.
        char after = text.IndexOfAnyExceptInRange('0', '9') is int first and > 0 ? text[first] : (char)mark;
        if (after != (char)mark && InThousands().IsMatch(text))
        {
            text = text.ToString().Replace(after.ToString(), "");
        }

        bool parsed = double.TryParse(text, Unsigned, format, out value);
        value = minus || bracketed ? -value : value;
        return parsed;
    }

    /// <summary>
    /// The mark that most cells need, if any cell reads under one mark only; and a cell that reads differently under
    /// the two.
    /// </summary>
    public static (DecimalMark? Proved, string? Ambiguous) Survey(IEnumerable<object?> cells)
    {
        ILookup<(bool AsPoint, bool AsComma), string> texts = cells
            .OfType<string>()
            .Where(text => text.AsSpan().ContainsAny('.', ','))
            .ToLookup(text => (TryParse(text, DecimalMark.Point, out _), TryParse(text, DecimalMark.Comma, out _)));
        (int points, int commas) = (texts[(true, false)].Count(), texts[(false, true)].Count());
        DecimalMark usual = points >= commas ? DecimalMark.Point : DecimalMark.Comma;
        return (points + commas > 0 ? usual : null, texts[(true, true)].MaxBy(text => text.Contains(',')));
    }

    /// <summary>Whether values such as 1.022 stand beside such as 875, and no cell settles the mark.</summary>
    public static bool MayHaveThousands(IEnumerable<object?> cells)
    {
        string[] texts = [.. cells.OfType<string>()];
        return texts.Any(text => text.TrimStart('-') is [>= '1' and <= '9', >= '0' and <= '9', >= '0' and <= '9'])
            && texts.Any(text => text.TrimStart('-') is [_, '.' or ',', _, _, _])
            && Survey(texts).Proved is null;
    }

    [GeneratedRegex(
        @"((?<=[0-9%]) *[(\[]([preEPR]|[0-9]{1,2})[)\]]|(?<=[0-9])([#*†¹²³⁴-⁹]| [0-9][/)])|(?<=[.,][0-9]+)[preEPR])\z"
    )]
    private static partial Regex Mark();

    [GeneratedRegex(@"\A[1-9][0-9]{0,2}([.,'’ \u00A0\u202F\u2009])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?\z")]
    private static partial Regex InThousands();
}
