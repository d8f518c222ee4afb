using System.Globalization;
using System.Text;

namespace CointegrationPS.Foundation;

/// <summary>Values as they appear in messages and views: the same in every culture.</summary>
internal static class Display
{
    private const int LongestQuote = 60;

    public static string Show(double value, int digits = 4)
    {
        // Whole numbers of everyday size read better in full than with an exponent.
        bool inFull = Math.Abs(value) >= Math.Pow(10, digits - 1) && Math.Abs(value) < 1e12;
        return value.ToString(inFull ? "F0" : $"G{digits}", CultureInfo.InvariantCulture);
    }

    /// <summary>For a sentence: 19,200 where <see cref="Show"/> gives 19234.</summary>
    public static string ShowRound(double value, int digits)
    {
        double round = double.Parse(
            value.ToString($"G{digits}", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
        return Math.Abs(round) is >= 1e3 and < 1e12
            ? round.ToString("#,0.###########", CultureInfo.InvariantCulture)
            : Show(round, Math.Max(digits, 6));
    }

    /// <summary>A p-value in a sentence. One that would read as the level gets a digit more.</summary>
    public static string ShowP(double p, bool isBound = false, double alpha = 0.05) =>
        p < 1e-4 ? "p < 0.0001" : $"p {(isBound ? "<=" : "=")} {Show(p, Show(p, 2) == Show(alpha) ? 3 : 2)}";

    /// <summary>With its interval, if it has one.</summary>
    public static string ShowEstimate(double estimate, double? lower, double? upper, double alpha, int digits = 3) =>
        Show(estimate, digits)
        + (
            lower is double from && upper is double to
                ? $" ({ShowPercent(1 - alpha)} interval {Show(from, digits)} to {Show(to, digits)})"
                : ""
        );

    public static string ShowPercent(double share) => Show(100 * share) + "%";

    public static string ShowCount(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    public static string InGroup(string? group, string text) => group is null ? text : $"{group}: {text}";

    /// <summary>A user's text in quotes, shortened and without control characters.</summary>
    public static string Quote(string text) =>
        $"'{Printable(text.Length > LongestQuote ? text[..LongestQuote] + "..." : text)}'";

    public static string Printable(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => Rune.IsControl(rune) || rune.Value is 0xFFFE or 0xFFFF ? " " : rune.ToString())
        );

    public static string ShowList(IEnumerable<string> items, int most = 25)
    {
        string[] all = [.. items];
        return string.Join(", ", all.Take(most)) + (all.Length > most ? $" and {all.Length - most} more" : "");
    }
}
