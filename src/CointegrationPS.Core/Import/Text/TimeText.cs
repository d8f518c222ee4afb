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
            string { Length: <= Longest } text when LabelText.Plain(text) is [_, ..] plain => ParseText(plain, culture),
            _ => null,
        };

    /// <summary>1 to 12 for a month's name or its first letters, in English or the given culture; else 0.</summary>
    public static int MonthNumber(string word, CultureInfo? culture)
    {
        bool Names(DateTimeFormatInfo names, int month) =>
            names.GetMonthName(month).StartsWith(word, StringComparison.OrdinalIgnoreCase)
            || names.GetAbbreviatedMonthName(month).TrimEnd('.').Equals(word, StringComparison.OrdinalIgnoreCase);
        int In(DateTimeFormatInfo names) => Enumerable.Range(1, 12).FirstOrDefault(month => Names(names, month));
        return word.Length < 3 ? 0
            : culture is not null && In(culture.DateTimeFormat) is int own and > 0 ? own
            : In(English);
    }

    /// <summary>A time of day with its offset, if it names one. The machine's zone never enters.</summary>
    public static DateTimeOffset? ParseClock(ReadOnlySpan<char> clock)
    {
        if (clock is [_, _, ':', _, _, ':', _, _] && TimeSpan.TryParseExact(clock, "c", English, out TimeSpan plain))
        {
            return DateTimeOffset.UnixEpoch + plain;
        }

        string stamp = $"2000-01-01 {clock}".Replace(" UTC", "").Replace(" GMT", "");
        return DateTimeOffset.TryParse(stamp, English, DateTimeStyles.AssumeUniversal, out DateTimeOffset time)
            ? time
            : null;
    }

    /// <summary>The start of a range of hours, as a time of day; any other text as it is.</summary>
    public static string StartOfHours(string text) =>
        HourRange().Match(text) is { Success: true } range
            ? range.Groups[1].Value + (range.Groups[2].Success ? range.Groups[2].Value : ":00")
            : text;

    private static SpelledTime? ParseText(string text, CultureInfo? culture)
    {
        if (text.Length > 20 && text.AsSpan(8).Count(' ') > 1 && StartOfInterval(text, culture) is SpelledTime start)
        {
            return start;
        }

        text = char.IsAsciiDigit(text[0]) ? text : Era().Replace(text, date => $"{YearOfEra(date)}");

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
        SpelledTime? time = shape[..count] switch
        {
            "Y" => new(TimeUnit.Number, a),
            "XY" => new(TimeUnit.Number, b),
            "8" => new(TimeUnit.Date, a / 10000, a / 100 % 100, a % 100),
            // Such as 2001,1.5 are the cells of a row.
            "Ynn" or "nnY" or "nnn" when text.TrimEnd(", ").Contains(',') => null,
            "Ynn" or "YNn" => new(TimeUnit.Date, a, b, c),
            "YMnDn" => new(TimeUnit.Date, a, c, values[4]),
            "nNY" or "nNn" => new(TimeUnit.Date, c, b, a),
            "NnY" or "Nnn" => new(TimeUnit.Date, c, a, b),
            "nnY" or "nnn" => new(TimeUnit.Date, c, a, b)
            {
                OrderIsOpen = true,
                IsDotted = dotted,
                YearMayLead = shape[2] == 'n' && text.Contains('-'),
            },
            "YQn" or "YTn" => new(TimeUnit.Quarter, a, c),
            "QnY" or "Qnn" or "TnY" => new(TimeUnit.Quarter, c, b),
            "nQY" or "nQn" or "nTY" or "RTY" or "RQY" => new(TimeUnit.Quarter, c, a),
            "YnT" or "YRT" or "Yq" => new(TimeUnit.Quarter, a, b),
            "Yn" when text is [.., ':', _] => new(TimeUnit.Quarter, a, b),
            "Yn" when !dotted => new(TimeUnit.Month, a, b),
            "YN" => new(TimeUnit.Month, a, b),
            "YMn" => new(TimeUnit.Month, a, c),
            "nY" when !dotted || b is >= 1500 and <= 2200 => new(TimeUnit.Month, b, a),
            "NY" or "Nn" => new(TimeUnit.Month, b, a),
            "YG" => new(TimeUnit.Month, a, b) { IsSpan = true },
            "GY" => new(TimeUnit.Month, b, a) { IsSpan = true },
            "NNY" => EndingIn(c, a, b),
            "YNN" when b < c => EndingIn(a, b, c),
            "NYNY" => EndingIn(values[3], a, c),
            "YHn" when c is 1 or 2 => new(TimeUnit.Month, a, (6 * c) - 5),
            "YWn" when a is > 1 and < 9999 && c >= 1 && c <= ISOWeek.GetWeeksInYear(a) => SpelledTime.Of(
                ISOWeek.ToDateTime(a, c, DayOfWeek.Monday)
            ),
            _ => null,
        };
        return time is SpelledTime found ? found with { ShortYear = !shape[..count].ContainsAny('Y', '8') } : null;
    }

    private static SpelledTime? EndingIn(int year, int first, int last) =>
        (last - first + 12) % 12 == 2
            ? new(TimeUnit.Month, last == 1 ? year - 1 : year, (first % 12) + 1) { IsSpan = true }
            : null;

    /// <summary>
    /// Reduces text to a shape: Y for four digits, n for one or two, 8 for eight, N for a month's name, a letter for a
    /// marker. Returns 0 if it is no time.
    /// </summary>
    private static int Tokenise(ReadOnlySpan<char> text, CultureInfo? culture, Span<char> shape, Span<int> values)
    {
        int count = 0;
        for (int start = 0, end = 1; start < text.Length; start = end++)
        {
            (bool digits, bool letters) = (char.IsAsciiDigit(text[start]), char.IsLetter(text[start]));
            while (end < text.Length && (digits ? char.IsAsciiDigit(text[end]) : letters && char.IsLetter(text[end])))
            {
                end++;
            }

            ReadOnlySpan<char> token = text[start..end];
            (char symbol, int value) = token.Length switch
            {
                _ when letters => TimeWords.Symbol(token.ToString(), culture),
                _ when !digits => (start > 0 && "-–/. ,:_°".Contains(token[0]) ? ' ' : '?', 0),
                1 or 2 => ('n', int.Parse(token, CultureInfo.InvariantCulture)),
                4 => ('Y', int.Parse(token, CultureInfo.InvariantCulture)),
                8 => ('8', int.Parse(token, CultureInfo.InvariantCulture)),
                _ => ('?', 0),
            };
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
    private static int YearOfEra(Match date) =>
        (int.TryParse(date.Groups["year"].Value, English, out int year) ? year : 1)
        + date.Groups["era"].Value switch
        {
            "R" or "令和" => 2018,
            "H" or "平成" => 1988,
            _ => 1925,
        };

    /// <summary>An interval stands for its start. Its end is a date, or only a time of day.</summary>
    private static SpelledTime? StartOfInterval(string text, CultureInfo? culture) =>
        text.Split([" - ", " – "], StringSplitOptions.TrimEntries) is [string start, string end]
        && Parse(start, culture) is { Unit: TimeUnit.Date } time
        && (Parse(end, culture)?.Unit == TimeUnit.Date || (start.Contains(':') && end.IndexOf(':') is 1 or 2))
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
