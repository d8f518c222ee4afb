using System.Globalization;
using System.Text.RegularExpressions;
using CointegrationPS.Data;

namespace CointegrationPS.Import.Text;

/// <summary>
/// Recognises the usual spellings of periods, dates and timestamps. Plain numbers are left to the column.
/// </summary>
internal static partial class TimeText
{
    private const int Longest = 64;
    private const int MostTokens = 5;
    private static readonly DateTimeFormatInfo English = CultureInfo.InvariantCulture.DateTimeFormat;

    public static SpelledTime? Parse(object? cell, CultureInfo? culture) =>
        cell switch
        {
            DateTime date => SpelledTime.Of(date),
            string { Length: > 0 and <= Longest } text => ParseText(text, culture),
            _ => null,
        };

    /// <summary>
    /// 1 to 12 for a month's name or its first letters, in English or the given culture; otherwise 0.
    /// </summary>
    public static int MonthNumber(ReadOnlySpan<char> word, CultureInfo? culture)
    {
        foreach (
            DateTimeFormatInfo names in (ReadOnlySpan<DateTimeFormatInfo>)[culture?.DateTimeFormat ?? English, English]
        )
        {
            for (int month = 1; month <= 12 && word.Length >= 3; month++)
            {
                if (
                    names.GetMonthName(month).AsSpan().StartsWith(word, StringComparison.OrdinalIgnoreCase)
                    || names
                        .GetAbbreviatedMonthName(month)
                        .AsSpan()
                        .TrimEnd('.')
                        .Equals(word, StringComparison.OrdinalIgnoreCase)
                )
                {
                    return month;
                }
            }
        }

        return 0;
    }

    /// <summary>A time of day with its offset, if it names one. The machine's zone never enters.</summary>
    public static DateTimeOffset? ParseClock(ReadOnlySpan<char> clock) =>
        DateTimeOffset.TryParse(
            $"2000-01-01 {(clock.EndsWith(" UTC") ? clock[..^4] : clock)}",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset instant
        )
            ? instant
            : null;

    private static SpelledTime? ParseText(string text, CultureInfo? culture)
    {
        // The World Bank's DataBank heads its columns '1960 [YR1960]'.
        ReadOnlySpan<char> date =
            text.EndsWith(']') && text.IndexOf('[') is int bracket and > 0 ? text.AsSpan(0, bracket) : text;
        foreach (ValueMatch clock in Clock().EnumerateMatches(date))
        {
            return
                ParseDate(date[..clock.Index], culture) is { Unit: TimeUnit.Date } day
                && ParseClock(date[(clock.Index + 1)..]) is DateTimeOffset time
                ? day with
                {
                    ClockTicks = time.TimeOfDay.Ticks,
                    OffsetTicks = time.Offset.Ticks,
                }
                : null;
        }

        return ParseDate(date, culture);
    }

    private static SpelledTime? ParseDate(ReadOnlySpan<char> text, CultureInfo? culture)
    {
        Span<char> shape = stackalloc char[MostTokens];
        Span<int> values = stackalloc int[MostTokens];
        int count = Tokenise(text, culture, shape, values);
        (int a, int b, int c) = (values[0], values[1], values[2]);
        bool dotted = text.Contains('.');
        return shape[..count] switch
        {
            "Y" => new SpelledTime(TimeUnit.Number, a),
            "XY" => new SpelledTime(TimeUnit.Number, b),
            "8" => new SpelledTime(TimeUnit.Date, a / 10000, a / 100 % 100, a % 100),
            "Ynn" or "YNn" => new SpelledTime(TimeUnit.Date, a, b, c),
            "YMnDn" => new SpelledTime(TimeUnit.Date, a, c, values[4]),
            "nNY" or "nNn" => new SpelledTime(TimeUnit.Date, c, b, a) { ShortYear = shape[2] == 'n' },
            "NnY" or "Nnn" => new SpelledTime(TimeUnit.Date, c, a, b) { ShortYear = shape[2] == 'n' },
            "nnY" or "nnn" when dotted => new SpelledTime(TimeUnit.Date, c, b, a) { ShortYear = shape[2] == 'n' },
            "nnY" or "nnn" => new SpelledTime(TimeUnit.Date, c, a, b)
            {
                ShortYear = shape[2] == 'n',
                OrderIsOpen = true,
                YearMayLead = shape[2] == 'n' && text.Contains('-'),
            },
            "YQn" => new SpelledTime(TimeUnit.Quarter, a, c),
            "QnY" or "Qnn" => new SpelledTime(TimeUnit.Quarter, c, b) { ShortYear = shape[2] == 'n' },
            "nQY" or "nQn" => new SpelledTime(TimeUnit.Quarter, c, a) { ShortYear = shape[2] == 'n' },
            "Yn" when text is [.., ':', _] => new SpelledTime(TimeUnit.Quarter, a, b),
            "Yn" when !dotted => new SpelledTime(TimeUnit.Month, a, b),
            "YN" => new SpelledTime(TimeUnit.Month, a, b),
            "YMn" => new SpelledTime(TimeUnit.Month, a, c),
            "nY" when !dotted || b is >= 1500 and <= 2200 => new SpelledTime(TimeUnit.Month, b, a),
            "NY" or "Nn" => new SpelledTime(TimeUnit.Month, b, a) { ShortYear = shape[1] == 'n' },
            "YHn" when c is 1 or 2 => new SpelledTime(TimeUnit.Month, a, (6 * c) - 5),
            "YWn" when a is > 1 and < 9999 && c >= 1 && c <= ISOWeek.GetWeeksInYear(a) => SpelledTime.Of(
                ISOWeek.ToDateTime(a, c, DayOfWeek.Monday)
            ),
            _ => null,
        };
    }

    /// <summary>
    /// Reduces text to a shape: Y for four digits, n for one or two, 8 for eight, N for a month's name, a letter for a
    /// marker. Returns 0 if it is no time.
    /// </summary>
    private static int Tokenise(ReadOnlySpan<char> text, CultureInfo? culture, Span<char> shape, Span<int> values)
    {
        int count = 0;
        for (int start = 0, end; start < text.Length; start = end)
        {
            bool digits = char.IsAsciiDigit(text[start]);
            bool letters = char.IsLetter(text[start]);
            for (
                end = start + 1;
                end < text.Length
                    && ((digits && char.IsAsciiDigit(text[end])) || (letters && char.IsLetter(text[end])));

            )
            {
                end++;
            }

            ReadOnlySpan<char> token = text[start..end];
            (char symbol, int value) =
                digits
                    ? (
                        token.Length switch
                        {
                            1 or 2 => 'n',
                            4 => 'Y',
                            8 => '8',
                            _ => '?',
                        },
                        token.Length > 8 ? 0 : int.Parse(token, CultureInfo.InvariantCulture)
                    )
                : letters ? Word(token, culture)
                : (start > 0 && token[0] is '-' or '/' or '.' or ' ' or ',' or ':' or '_' ? ' ' : '?', 0);
            if (symbol == '?' || (symbol != ' ' && count == MostTokens))
            {
                return 0;
            }

            if (symbol != ' ')
            {
                (shape[count], values[count]) = (symbol, value);
                count++;
            }
        }

        return count;
    }

    private static (char Symbol, int Value) Word(ReadOnlySpan<char> word, CultureInfo? culture) =>
        word.ToString().ToUpperInvariant() switch
        {
            "Q" or "QTR" or "QUARTER" => ('Q', 0),
            "H" or "S" => ('H', 0),
            "X" or "YR" or "Y" or "FY" => ('X', 0),
            ("M" or "W" or "D") and string marker => (marker[0], 0),
            "ST" or "ND" or "RD" or "TH" => (' ', 0),
            _ when MonthNumber(word, culture) is int month and > 0 => ('N', month),
            string other => (
                other.Length >= 3
                && English.DayNames.Any(day => day.StartsWith(other, StringComparison.OrdinalIgnoreCase))
                    ? ' '
                    : '?',
                0
            ),
        };

    [GeneratedRegex("[ T][0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();
}
