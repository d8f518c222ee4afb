using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>The user's own marks for a missing value.</summary>
internal static class MissingMarks
{
    /// <summary>
    /// Words are replaced at once, so that the layout sees their columns as numbers. Numbers wait until a column is
    /// read as values, since 0 may also be a time. The cells may come by row or by column.
    /// </summary>
    public static TableOrigin Apply(IEnumerable<object?[]> cells, string[] marks, TableOrigin origin)
    {
        string[] words = [.. marks.Where(mark => NumberOf(mark) is null).Select(mark => mark.Trim())];
        foreach (object?[] some in words is [] ? [] : cells)
        {
            foreach (ref object? cell in some.AsSpan())
            {
                cell = cell is string text && words.Contains(text, StringComparer.OrdinalIgnoreCase) ? "NA" : cell;
            }
        }

        return marks is [] ? origin : origin with { MissingNumbers = [.. marks.Select(NumberOf).OfType<double>()] };
    }

    private static double? NumberOf(string mark) =>
        NumberText.TryParse(mark, DecimalMark.Point, out double number) ? number
        : NumberText.TryParse(mark, DecimalMark.Comma, out number) ? number
        : null;
}
