namespace CointegrationPS.Import.Tables;

/// <summary>Another table under the first: after an empty line or a title, a header, and then data again.</summary>
internal static class SecondTable
{
    private const int LeastData = 3;
    private const int LongestHeading = 12;

    /// <summary>Removes it and all that follows, and returns its first line. The rows hold no blank ones.</summary>
    public static int? Remove(List<GridRow> rows)
    {
        for (int i = LeastData; i < rows.Count; i++)
        {
            bool isSetApart = rows[i].Line > rows[i - 1].Line + 1 || rows[i].Width == 1;
            if (isSetApart && Starts(rows, i))
            {
                int line = rows[i].Line;
                rows.RemoveRange(i, rows.Count - i);
                return line;
            }
        }

        return null;
    }

    private static bool Starts(List<GridRow> rows, int index)
    {
        if (
            rows[index].LooksLikeData
            || !rows.GetRange(index - LeastData, LeastData).TrueForAll(row => row.LooksLikeData)
        )
        {
            return false;
        }

        GridRow[] heading = [.. rows.Skip(index).Take(LongestHeading).TakeWhile(row => !row.LooksLikeData)];
        GridRow[] spoken = Array.FindAll(heading, row => !row.IsComment);

        // A header that is merely repeated, as on each page of a listing, goes on with the same table.
        bool isRepeat =
            spoken is [GridRow only]
            && rows.Take(Math.Min(index, LongLayout.SurveyedRows)).Any(row => row.Cells.SequenceEqual(only.Cells));
        return !isRepeat
            && spoken.Any(row => row.Width > 1 && !row.HasValues && !row.Cells.Skip(1).All(Text.Cell.IsMissing))
            && index + heading.Length < rows.Count
            && rows[index + heading.Length].LooksLikeData;
    }
}
