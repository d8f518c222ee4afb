using System.Text.RegularExpressions;

namespace CointegrationPS.Import.Text;

/// <summary>
/// A publisher's mark after a period: 2022p, OCT 2021 r, 2022 (est.), 2021Q4* or a footnote's number.
/// </summary>
internal static partial class PeriodFlag
{
    private const int Longest = 50;
    private const string Words =
        "[pref]|prov|provisional|prel|prelim|preliminary|rev|revised|est|estimate|estimated|proj|forecast";

    /// <summary>The cell itself if it has none. Whether the rest is a period is for the caller to say.</summary>
    public static object? Without(object? cell)
    {
        // After a time of day, p is the afternoon.
        bool mayHaveOne =
            cell is string { Length: > 1 and <= Longest } text
            && !char.IsAsciiDigit(text[^1])
            && !Clock().IsMatch(text);
        return mayHaveOne && Flag().Match((string)cell!) is { Index: > 0 } flag ? ((string)cell!)[..flag.Index] : cell;
    }

    public static bool IsOn(object? cell) => !ReferenceEquals(Without(cell), cell);

    [GeneratedRegex(
        $@"(\s*[*#†‡⁰¹²³⁴-⁹]+|\s*[(\[]({Words}|[a-z0-9])\.?[)\]]|\s+[0-9]\)|(\s+|(?<=[0-9]))({Words})\.?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Flag();

    [GeneratedRegex(":[0-9]{2}")]
    private static partial Regex Clock();
}
