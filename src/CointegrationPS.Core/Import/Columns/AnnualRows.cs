using System.Text.RegularExpressions;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Rows for a whole year among those of its parts, such as M13 after M01 to M12.</summary>
internal static partial class AnnualRows
{
    public static bool IsMark(object? part) => part is string text && Mark().IsMatch(text);

    /// <summary>Q05 and S03 may as well be a quintile and a site, so they need a heading such as Period.</summary>
    public static bool IsPlainMark(object? part) => IsMark(part) && Cell.TextOf(part) is "M13" or { Length: > 5 };

    /// <summary>Whether any stands in the second of two columns of times.</summary>
    public static bool AreIn(Table table, int[] columns) => columns is [_, int parts] && table[parts].Any(IsMark);

    [GeneratedRegex(@"(?i)^(M13|Q05|S03|A01|Year|Total|(Annual|Yearly)( ?(Average|Avg\.?|Total))?)$")]
    private static partial Regex Mark();
}
