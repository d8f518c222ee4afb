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
        if (
            Array.FindIndex(table.Declared, column => column.IsPanel) is int panel and >= 0
            && times?.Uses(panel) != true
        )
        {
            IEnumerable<int> names = table.KindOf(panel) == CellKind.Text ? [] : named.Concat(Labels(table, rows));
            return [names.FirstOrDefault(column => table.MatchOneToOne([column], [panel]), panel)];
        }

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

    /// <summary>
    /// A name or code that changes cuts a series in two. Another column then stays the same across both, and their
    /// times never meet.
    /// </summary>
    public static Ambiguity? IfSplit(Table table, int chosen, int[][] groups, TimeColumn times)
    {
        foreach (
            int column in table.Columns.Where(column =>
                column != chosen && table[column].Count > 0 && !times.Uses(column)
            )
        )
        {
            IReadOnlyList<object?> cells = table[column];
            IGrouping<object?, int[]>[] sets = [.. groups.GroupBy(rows => cells[rows[0]])];
            IGrouping<object?, int[]>[] merged = Array.FindAll(sets, set =>
                set.Count() > 1 && !Cell.IsMissing(set.Key)
            );
            bool IsOneSeries(IGrouping<object?, int[]> set)
            {
                HashSet<double?> seen = [];
                return set.SelectMany(rows => rows)
                    .All(row => Equals(cells[row], set.Key) && seen.Add(times.KeyAt(row)));
            }

            if (
                sets.Length > 1
                && merged is [var first, ..]
                && merged.All(IsOneSeries)
                && first.All(rows => rows.Length > 1)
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
