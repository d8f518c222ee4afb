using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Finds the column that tells a table's series apart.</summary>
internal static class GroupFinder
{
    /// <summary>
    /// A column that is named like a group, or else, if times repeat or nearly do, the first text column that tells
    /// the rows apart.
    /// </summary>
    public static int[] Find(Table table, int[] rows, TimeColumn? times)
    {
        int[] named =
        [
            .. table
                .Matches(name => ColumnNames.GroupRank(name) >= 0)
                .OrderBy(column => ColumnNames.GroupRank(table.Names[column]))
                .Where(column => table.KindOf(column) != CellKind.Missing),
        ];

        // The hour that the clocks repeat is no sign of a second series.
        int Repeats(int? column)
        {
            HashSet<(string, double?)> seen = [];
            return rows.Count(row =>
                !seen.Add((column is int found ? LabelText.Of(table[found][row]) : "", times!.KeyAt(row)))
                && !times.MayRepeat(row)
            );
        }

        int repeats = times is null || (named is [] && !table.TextColumns.Any()) ? 0 : Repeats(null);
        if (repeats == 0)
        {
            // GEO may as well be Georgia's series.
            bool IsPlainly(int column) =>
                table.KindOf(column) == CellKind.Text || ColumnNames.GroupRank(table.Names[column]) == 0;
            IEnumerable<int> inBursts = Interleaving
                .Of(table, rows, times)
                .Where(one => one.ComesInBursts)
                .Select(one => one.Column);
            return [.. named.Where(IsPlainly).Concat(inBursts).Take(1)];
        }

        // A few rows that repeat within their groups must not hide the groups.
        IEnumerable<int> labels = Labels(table, rows);
        IEnumerable<int> nearlyApart = labels.Where(column => Repeats(column) <= repeats / 5);
        return
        [
            .. named.Concat(labels).Where(column => Repeats(column) == 0).Concat(named).Concat(nearlyApart).Take(1),
        ];
    }

    /// <summary>Without times nothing repeats, so stacked series show only by labels that come in runs.</summary>
    public static string[] NoteIfStacked(Table table, int[] rows)
    {
        int Runs(int column) =>
            1 + rows.Zip(rows.Skip(1)).Count(pair => !Equals(table[column][pair.First], table[column][pair.Second]));
        bool IsStacked(int column) =>
            Runs(column) is > 1 and int runs && runs == rows.DistinctBy(row => table[column][row]).Count();
        string Note(int column) =>
            $"The rows come in {Runs(column)} runs of {Quote(table.Names[column])}, and were read as one series. "
            + "If they are several, name that column in -GroupBy.";
        return [.. Labels(table, rows).Where(IsStacked).Take(1).Select(Note)];
    }

    /// <summary>
    /// A column of remarks may happen to tell two repeated rows apart; a real group has several rows and no blanks.
    /// </summary>
    public static IEnumerable<int> Labels(Table table, int[] rows) =>
        table.TextColumns.Where(column =>
            rows.All(row => !Cell.IsBlank(table[column][row]))
            && 2 * rows.Select(row => table[column][row]).Distinct().Count() <= rows.Length
        );
}
