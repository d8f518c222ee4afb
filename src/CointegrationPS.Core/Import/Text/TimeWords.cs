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

    private static readonly Dictionary<string, (char Symbol, int Value)> Symbols = new(
        [
            .. Words('Q', "q qtr quarter"),
            .. Words('T', "t trim trimestre k kv kvartal kwartaal kwartał quartal 季度 季 四半期 분기"),
            .. Words('H', "h s"),
            .. Words('X', "x y yr fy"),
            .. Words('M', "m mm"),
            .. Words('W', "w"),
            .. Words('D', "d"),
            .. Words(' ', "st nd rd th to er e ème º de 年 年第 月 月份 日 년 월 일"),
            .. Words(' ', "mon tue tues wed thu thur thurs fri sat sun", string.Join(' ', Enum.GetNames<DayOfWeek>())),
            .. Words('N', ForeignMonths),
            .. Words('R', "i", "ii", "iii", "iv"),
            .. Words('q', "年一季度 年第一季度", "年二季度 年第二季度", "年三季度 年第三季度", "年四季度 年第四季度"),
            .. Words('G', "DJF", "JFM", "FMA", "MAM", "AMJ", "MJJ", "JJA", "JAS", "ASO", "SON", "OND", "NDJ"),
        ],
        StringComparer.OrdinalIgnoreCase
    );

    /// <summary>
    /// A letter for the word's kind, a space for one that means nothing, or '?'. N is a month's name, R a Roman
    /// numeral, T a foreign word for a quarter, q a quarter with its number, and G the initials of three months.
    /// </summary>
    public static (char Symbol, int Value) Symbol(string word, CultureInfo? culture) =>
        TimeText.MonthNumber(word, culture) is int month and > 0
            ? ('N', month)
            : Symbols.GetValueOrDefault(word, ('?', 0));

    /// <summary>Each list of spellings has the next value, from 1.</summary>
    private static IEnumerable<KeyValuePair<string, (char, int)>> Words(char symbol, params string[] lists) =>
        lists.SelectMany((list, i) => list.Split(' ').Select(word => KeyValuePair.Create(word, (symbol, i + 1))));
}
