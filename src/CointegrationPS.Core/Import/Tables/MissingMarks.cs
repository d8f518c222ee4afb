using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>The user's own marks for a missing value.</summary>
internal static class MissingMarks
{
    /// <summary>
    /// Words are replaced at once, so that the layout sees their columns as numbers. Numbers wait until a column is
    /// read as values, since 0 may also be a time.
    /// </summary>
    public static TableRequest Apply(List<GridRow> rows, TableRequest request) =>
        request with
        {
            // A header may use the same word, as in a column called x.
            Origin = Apply(
                rows.Where(row => row.HasValues).Select(row => row.Cells),
                request.MissingValues,
                request.Origin
            ),
        };

    /// <summary>The cells may come by row or by column.</summary>
    public static TableOrigin Apply(IEnumerable<object?[]> cells, string[] marks, TableOrigin origin)
    {
        HashSet<string> words = new(StringComparer.OrdinalIgnoreCase);
        List<double> numbers = [];
        foreach (string mark in marks)
        {
            if (
                NumberText.TryParse(mark, DecimalMark.Point, out double number)
                || NumberText.TryParse(mark, DecimalMark.Comma, out number)
            )
            {
                numbers.Add(number);
            }
            else
            {
                words.Add(mark.Trim());
            }
        }

        foreach (object?[] some in words.Count == 0 ? [] : cells)
        {
            foreach (ref object? cell in some.AsSpan())
            {
                cell = cell is string text && words.Contains(text) ? "NA" : cell;
            }
        }

        return marks is [] ? origin : origin with { MissingNumbers = [.. numbers] };
    }
}
