using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// The lines that the user gave for the header (0 for none) and for the data. Whatever is null is detected.
/// </summary>
internal sealed record RowChoice(int? Header = null, int? First = null, int? Last = null)
{
    public void Validate()
    {
        Require.Between("HeaderRow", Header ?? 0, 0, ImportLimits.Rows);
        Require.Between("FirstRow", First ?? Header + 1 ?? 1, Header + 1 ?? 1, ImportLimits.Rows);
        int least = First ?? Header + 1 ?? 1;
        Require.Between("LastRow", Last ?? least, least, int.MaxValue);
    }

    /// <summary>The chosen rows, after those that may name their columns.</summary>
    public IEnumerable<GridRow> Select(IEnumerable<GridRow> rows)
    {
        int first = First ?? Header + 1 ?? 1;
        List<GridRow> heading = [];
        bool wasData = false;
        foreach (GridRow row in rows.Where(row => row.Width > 0).TakeWhile(row => row.Line <= (Last ?? int.MaxValue)))
        {
            if (row.Line >= first)
            {
                foreach (GridRow above in heading)
                {
                    yield return above;
                }

                heading.Clear();
                yield return row;
            }
            else if (Header is null ? !row.LooksLikeData : row.Line == Header)
            {
                // Only the heading nearest above counts; an earlier one belongs to another table.
                heading.RemoveRange(0, wasData ? heading.Count : 0);
                heading.Add(row);
                wasData = false;
            }
            else
            {
                wasData = true;
            }
        }
    }
}
