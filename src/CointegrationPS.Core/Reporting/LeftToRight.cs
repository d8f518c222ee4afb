using System.Text.RegularExpressions;

namespace CointegrationPS.Reporting;

/// <summary>
/// A Hebrew or Arabic name takes the numbers and signs after it into its own direction, and so would turn an equation
/// round.
/// </summary>
internal static partial class LeftToRight
{
    private const string Letters = @"\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC";
    private const string Mark = "\u200E";

    /// <summary>
    /// Printable, with a left-to-right mark after each such name, and without marks that set a direction.
    /// </summary>
    public static string Kept(string text) => Name().Replace(DirectionMark().Replace(Printable(text), ""), $"$0{Mark}");

    [GeneratedRegex($@"[{Letters}](?:[ _\u200C\u200D]?[{Letters}]|\d)*")]
    private static partial Regex Name();

    [GeneratedRegex(@"[\u061C\u200E\u200F\u202A-\u202E\u2066-\u2069]")]
    private static partial Regex DirectionMark();
}
