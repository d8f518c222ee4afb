using System.Text.RegularExpressions;

namespace CointegrationPS.Import.Text;

/// <summary>
/// PowerShell's wildcards, in any case: *, ?, [a-c] and the backtick as an escape. A name also matches itself.
/// </summary>
internal static partial class Wildcard
{
    public static Func<string, bool> Matcher(string pattern)
    {
        bool IsItself(string text) => text.Equals(pattern, StringComparison.OrdinalIgnoreCase);
        if (!pattern.AsSpan().ContainsAny("*?[`"))
        {
            return IsItself;
        }

        static string Translate(Match token) =>
            token.Value switch
            {
                "*" => ".*",
                "?" => ".",
                ['[', .. string set, ']'] => $"[{Regex.Escape(set).Replace("]", "\\]")}]",
                _ => Regex.Escape(token.Value[^1..]),
            };
        try
        {
            Regex expression = new(
                $"^{Token().Replace(pattern, Translate)}$",
                RegexOptions.IgnoreCase
                    | RegexOptions.CultureInvariant
                    | RegexOptions.Singleline
                    | RegexOptions.NonBacktracking
            );
            return text => IsItself(text) || expression.IsMatch(text);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            return IsItself;
        }
    }

    [GeneratedRegex(@"`.|\[[^\]]+\]|.", RegexOptions.Singleline)]
    private static partial Regex Token();
}
