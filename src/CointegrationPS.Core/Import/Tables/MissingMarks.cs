using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>The user's own marks for a missing value.</summary>
internal static class MissingMarks
{
    /// <summary>
    /// Words are replaced at once, so that the layout sees their columns as numbers. Numbers wait until a column is
    /// read as values, since 0 may also be a time.
    /// </summary>
    public static TableRequest Apply(List<GridRow> rows, TableRequest request)
    {
        if (request.MissingValues.Length == 0)
        {
            return request;
        }

        HashSet<string> words = new(StringComparer.OrdinalIgnoreCase);
        List<double> numbers = [];
        foreach (string mark in request.MissingValues)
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

        // A header may use the same word, as in a column called x.
        foreach (GridRow row in words.Count == 0 ? [] : rows.Where(row => row.HasValues))
        {
            foreach (ref object? cell in row.Cells.AsSpan())
            {
                cell = cell is string text && words.Contains(text) ? "NA" : cell;
            }
        }

        return request with
        {
            Origin = request.Origin with { MissingNumbers = [.. numbers] },
        };
    }
}
