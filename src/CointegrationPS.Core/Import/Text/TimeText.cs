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
            string { Length: > 0 and <= Longest } text when LabelText.Plain(text) is [_, ..] plain => ParseText(
                plain,
                culture
            ),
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
        TimeSpan.TryParseExact(clock, "c", CultureInfo.InvariantCulture, out TimeSpan plain)
        && clock is [_, _, ':', _, _, ':', _, _]
            ? DateTimeOffset.UnixEpoch + plain
        : DateTimeOffset.TryParse(
            $"2000-01-01 {WithoutZoneName(clock)}",
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out DateTimeOffset instant
        )
            ? instant
        : null;

    /// <summary>The start of a range of hours, as a time of day; any other text as it is.</summary>
    public static string StartOfHours(string text) =>
        HourRange().Match(text) is { Success: true } range
            ? range.Groups[1].Value + (range.Groups[2].Success ? range.Groups[2].Value : ":00")
            : text;

    private static ReadOnlySpan<char> WithoutZoneName(ReadOnlySpan<char> clock) =>
        Math.Max(clock.IndexOf(" UTC"), clock.IndexOf(" GMT")) is int zone and > 0
            ? string.Concat(clock[..zone], clock[(zone + 4)..])
            : clock;

    private static SpelledTime? ParseText(string text, CultureInfo? culture)
    {
        if (text.Length > 20 && text.AsSpan(8).Count(' ') > 1 && StartOfInterval(text, culture) is SpelledTime start)
        {
            return start;
        }

        text = char.IsAsciiDigit(text[0]) ? text : WithoutEra(text);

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
            "YTn" => new SpelledTime(TimeUnit.Quarter, a, c),
            "YnT" or "YRT" or "Yq" => new SpelledTime(TimeUnit.Quarter, a, b),
            "TnY" => new SpelledTime(TimeUnit.Quarter, c, b),
            "nTY" or "RTY" or "RQY" => new SpelledTime(TimeUnit.Quarter, c, a),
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
                : letters ? TimeWords.Symbol(token, culture)
                : (start > 0 && token[0] is '-' or '/' or '.' or ' ' or ',' or ':' or '_' or '°' ? ' ' : '?', 0);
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

    /// <summary>Japanese years count from the start of a reign, whose first is written 元.</summary>
    private static string WithoutEra(string text) =>
        Era()
            .Replace(text, date =>
            {
                int before = date.Groups["era"].Value switch
                {
                    "R" or "令和" => 2018,
                    "H" or "平成" => 1988,
                    _ => 1925,
                };
                int year = int.TryParse(date.Groups["year"].Value, CultureInfo.InvariantCulture, out int number)
                    ? number
                    : 1;
                return $"{before + year}";
            });

    /// <summary>An interval stands for its start. Its end is a date, or only a time of day.</summary>
    private static SpelledTime? StartOfInterval(string text, CultureInfo? culture) =>
        text.Split([" - ", " – "], StringSplitOptions.TrimEntries) is [string start, string end]
        && Parse(start, culture) is { Unit: TimeUnit.Date } time
        && (
            Parse(end, culture) is { Unit: TimeUnit.Date }
            || (start.Contains(':') && end.Contains(':') && end.Length <= 8)
        )
            ? time
            : null;

    [GeneratedRegex(
        "^(?:(?<era>[RHS])(?<year>[0-9]{1,2})(?=[./][0-9]{1,2}[./][0-9])|(?<era>令和|平成|昭和)(?<year>[0-9]{1,2}|元)(?=年))"
    )]
    private static partial Regex Era();

    /// <summary>Such as 22 - 23 or 22:00-23:00.</summary>
    [GeneratedRegex(@"^([0-9]{1,2})(:[0-9]{2})?\s*[-–]\s*[0-9]{1,2}(:[0-9]{2})?$")]
    private static partial Regex HourRange();

    [GeneratedRegex("[ T][0-9]{1,2}:[0-9]{2}")]
    private static partial Regex Clock();
}
