using System.Globalization;

namespace CointegrationPS.Import.Text;

/// <summary>The words that stand in times, in the languages of the larger statistical offices.</summary>
internal static class TimeWords
{
    /// <summary>
    /// German, French, Spanish, Italian, Portuguese, Dutch and Nordic names that English lacks, a line a month.
    /// </summary>
    private static readonly string[] ForeignMonths =
    [
        "januar jänner janvier janv enero ene gennaio gen janeiro januari",
        "februar février févr fév febrero febbraio fevereiro fev februari",
        "märz mär mrz mars marzo março maart mrt marts",
        "avril avr abril abr aprile",
        "mai mayo maggio mag maio mei maj",
        "juni juin junio giugno giu junho",
        "juli juillet juil julio luglio lug julho",
        "août aout agosto ago augustus augusti",
        "septembre septiembre settembre set setembro",
        "oktober okt octobre octubre ottobre ott outubro out",
        "novembre noviembre novembro",
        "dezember dez décembre déc diciembre dic dicembre dezembro desember des",
    ];

    private static readonly Dictionary<string, int> MonthNumbers = ForeignMonths
        .SelectMany((names, index) => names.Split(' ').Select(name => (name, index + 1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// A letter for the word's kind, a space for one that means nothing, or '?'. N is a month's name, R a Roman
    /// numeral, T a foreign word for a quarter, q a quarter with its number, and G the initials of three months.
    /// </summary>
    public static (char Symbol, int Value) Symbol(string word, CultureInfo? culture) =>
        word.ToUpperInvariant() switch
        {
            "Q" or "QTR" or "QUARTER" => ('Q', 0),
            "H" or "S" => ('H', 0),
            "X" or "YR" or "Y" or "FY" => ('X', 0),
            ("M" or "W" or "D") and string marker => (marker[0], 0),
            "ST" or "ND" or "RD" or "TH" => (' ', 0),
            _ when TimeText.MonthNumber(word, culture) is int month and > 0 => ('N', month),
            { Length: 3 } initials
                when "DJFMAMJJASONDJ".IndexOf(initials, StringComparison.Ordinal) is int before and >= 0 => (
                'G',
                before + 1
            ),
            "TO" => (' ', 0),
            _ when IsWeekday(word) => (' ', 0),
            string other => Foreign(other),
        };

    private static bool IsWeekday(string word) =>
        word.Length >= 3
        && Enum.GetNames<DayOfWeek>().Any(name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    private static (char Symbol, int Value) Foreign(string word) =>
        word switch
        {
            "T" or "TRIM" or "TRIMESTRE" or "K" or "KV" or "KVARTAL" or "KWARTAAL" or "KWARTAŁ" or "QUARTAL" => (
                'T',
                0
            ),
            "季度" or "季" or "四半期" or "분기" => ('T', 0),
            "MM" => ('M', 0),
            "ER" or "E" or "ÈME" or "º" or "DE" or "年" or "年第" or "月" or "月份" or "日" or "년" or "월" or "일" => (
                ' ',
                0
            ),
            "I" or "II" or "III" => ('R', word.Length),
            "IV" => ('R', 4),
            ['年', .., char numeral, '季', '度'] when "一二三四".IndexOf(numeral) is int index and >= 0 => (
                'q',
                index + 1
            ),
            _ => MonthNumbers.TryGetValue(word, out int month) ? ('N', month) : ('?', 0),
        };
}
