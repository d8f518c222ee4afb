using System.Globalization;
using System.IO.Enumeration;
using System.Text;

namespace CointegrationPS.Import.Text;

/// <summary>Labels are compared by how they look. What the user sees keeps the file's own spelling.</summary>
internal static class LabelText
{
    /// <summary>
    /// With one plain space for any run of spaces, no invisible marks, and accents joined to their letters.
    /// </summary>
    public static string Plain(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text;
        }

        string visible = string.Concat(
            text.EnumerateRunes()
                .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format && rune.Value != 0xFFFE)
        );
        return string.Join(' ', visible.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).Normalize();
    }

    public static string Of(object? cell) => Plain(Cell.TextOf(cell));

    /// <summary>Whether the cell has this label, or fits it as a pattern with * and ?.</summary>
    public static bool Matches(string pattern, object? cell) =>
        AreAlike(pattern, Cell.TextOf(cell)) || FileSystemName.MatchesSimpleExpression(Plain(pattern), Of(cell));

    /// <summary>Those that occur more than once.</summary>
    public static HashSet<string> Repeated(IEnumerable<string> texts, StringComparer? comparer = null) =>
        new(texts.CountBy(text => text, comparer).Where(count => count.Value > 1).Select(count => count.Key), comparer);

    public static bool AreAlike(string one, string other) =>
        Plain(one).Equals(Plain(other), StringComparison.OrdinalIgnoreCase);
}
