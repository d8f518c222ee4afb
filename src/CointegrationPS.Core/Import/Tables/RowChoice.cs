using CointegrationPS.Foundation;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// The lines that the user gave for the header (0 for none) and for the data. Whatever is null is detected.
/// </summary>
internal sealed record RowChoice(int? Header = null, int? First = null, int? Last = null)
{
    /// <summary>The first line that may hold data.</summary>
    public int Start => First ?? Header + 1 ?? 1;

    public void Validate()
    {
        Require.Between("HeaderRow", Header ?? 0, 0, ImportLimits.Rows);
        Require.Between("FirstRow", Start, Header + 1 ?? 1, ImportLimits.Rows);
        Require.Between("LastRow", Last ?? Start, Start, int.MaxValue);
    }

    /// <summary>So many of the chosen rows that are not blank, after those that may name their columns.</summary>
    public List<GridRow> Select(IEnumerable<GridRow> all, int most = int.MaxValue)
    {
        List<GridRow> rows = new(all.TryGetNonEnumeratedCount(out int count) ? count : 0);
        rows.AddRange(
            all.TakeWhile(row => row.Line <= (Last ?? int.MaxValue))
                .Where(row => row.Width > 0)
                .TakeWhile(row => row.Line < Start || most-- > 0)
        );
        int start = rows.FindIndex(row => row.Line >= Start);

        // Only the heading nearest above counts; an earlier one belongs to another table.
        IEnumerable<GridRow> heading = Header is null
            ? rows.Take(start).Reverse().SkipWhile(row => row.LooksLikeData).TakeWhile(row => !row.LooksLikeData)
            : rows.Take(start).Where(row => row.Line == Header);
        return start < 0 ? []
            : start == 0 ? rows
            : [.. heading.Reverse(), .. rows.Skip(start)];
    }
}
