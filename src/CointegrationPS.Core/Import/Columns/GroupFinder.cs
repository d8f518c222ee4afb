using CointegrationPS.Foundation;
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

        // A declared panel of bare numbers, as from 'egen id = group(country)', is shown by the names beside it.
        int panel = Array.FindIndex(table.Declared, column => column.IsPanel);
        if (panel >= 0 && times?.Uses(panel) != true)
        {
            IEnumerable<int> names = table.KindOf(panel) == CellKind.Text ? [] : named.Concat(Labels(table, rows));
            return [names.FirstOrDefault(column => table.MatchOneToOne([column], [panel]), panel)];
        }

        // The hour that the clocks repeat is no sign of a second series.
        int Repeats(int? column)
        {
            HashSet<(string, double?)> seen = new(column is null ? 0 : rows.Length);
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
            IEnumerable<Interleaving> inBursts = Interleaving.Of(table, rows, times).Where(one => one.ComesInBursts());
            return [.. named.Where(IsPlainly).Concat(inBursts.Select(one => one.Column)).Take(1)];
        }

        // A few rows that repeat within their groups must not hide the groups.
        IEnumerable<int> labels = Labels(table, rows);
        IEnumerable<int> nearlyApart = labels.Where(column => Repeats(column) <= repeats / 5);
        IEnumerable<int> apart = named.Concat(labels).Where(column => Repeats(column) == 0);
        return [.. apart.Concat(named).Concat(nearlyApart).Take(1)];
    }

    /// <summary>
    /// A name or code that changes cuts a series in two. Another column then stays the same across both, and their
    /// times never meet.
    /// </summary>
    public static Ambiguity? IfSplit(Table table, int chosen, int[][] groups, TimeColumn times)
    {
        foreach (
            int column in table.Columns.Where(other => other != chosen && table[other] is not [] && !times.Uses(other))
        )
        {
            IReadOnlyList<object?> cells = table[column];
            bool IsOneSeries(IEnumerable<int[]> set) =>
                set.SelectMany(rows => rows).ToArray() is int[] all
                && all.All(row => Equals(cells[row], cells[all[0]]))
                && all.DistinctBy(times.KeyAt).Count() == all.Length;
            ILookup<object?, int[]> sets = groups.ToLookup(rows => cells[rows[0]]);
            IEnumerable<int[]>[] merged = [.. sets.Where(set => set.Count() > 1 && !Cell.IsMissing(set.Key))];
            if (
                sets.Count > 1
                && merged is [var first, ..]
                && first.All(rows => rows.Length > 1)
                && merged.All(IsOneSeries)
            )
            {
                IEnumerable<string> labels = first.Select(rows => Quote(Cell.TextOf(table.LabelsOf(chosen)[rows[0]])));
                return new(
                    ErrorId.AmbiguousColumn,
                    $"In {table.Source}, {ShowList(labels, 3)} of {Quote(table.Names[chosen])} share their "
                        + $"{Quote(table.Names[column])}, and no time.",
                    $"If they are one series, give -GroupBy {Quote(table.Names[column])}.",
                    "keep them apart"
                );
            }
        }

        return null;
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
