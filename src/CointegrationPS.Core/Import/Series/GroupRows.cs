using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// The rows of one series of a table. Its codes are its labels, such as an ISO code, that no other group has.
/// </summary>
internal sealed record GroupRows(string? Name, int[] Rows, string[] Codes, string[] Labels)
{
    /// <summary>The groups that the columns tell apart.</summary>
    public static GroupRows[] Split(Table table, int[] rows, int[] columns, ReadOptions options)
    {
        if (columns.Length == 0)
        {
            return [new GroupRows(null, rows, [], [])];
        }

        string Written(int row) =>
            columns.Length == 1
                ? Cell.TextOf(table.LabelsOf(columns[0])[row])
                : string.Join(", ", columns.Select(column => Cell.TextOf(table.LabelsOf(column)[row])));
        string Label(int row) =>
            options.GroupNames.Count == 0
                ? Written(row)
                : options.GroupNames.GetValueOrDefault(LabelText.Plain(Written(row)), Written(row));
        IGrouping<string, int>[] found =
        [
            .. rows.GroupBy(row => LabelText.Plain(Label(row)), StringComparer.OrdinalIgnoreCase),
        ];
        if (
            found.Length > 1
            && options.Groups.Length == 0
            && Array.Find(found, group => group.Key.Length == 0) is { } unlabelled
        )
        {
            throw new CointegrationException(
                ErrorId.MissingValue,
                $"{Quote(table.Names[columns[0]])} is empty in {table.Place(unlabelled.First())}; "
                    + "every row needs its group."
            );
        }

        // The number behind a group's label is a code too.
        IReadOnlyList<object?>[] codeCells =
        [
            .. table
                .TextColumns.Where(column => ColumnNames.IsCode(table.Names[column]))
                .Select(column => table[column]),
            .. columns is [int only] && table.DeclaredOf(only).Labelled is LabelledNumbers labelled
                ? [labelled.Numbers]
                : Array.Empty<object?[]>(),
        ];
        string[] CodesOf(IGrouping<string, int> group) =>
            [.. codeCells.Select(cells => LabelText.Of(cells[group.First()])).Distinct()];
        HashSet<string> shared = ["", .. LabelText.Repeated(found.SelectMany(CodesOf))];
        string UsualSpelling(IGrouping<string, int> group) =>
            group.CountBy(Label, StringComparer.OrdinalIgnoreCase).MaxBy(count => count.Value).Key;
        int[] text = [.. table.TextColumns];
        return Array.ConvertAll(found, group => new GroupRows(
            UsualSpelling(group),
            [.. group],
            [.. CodesOf(group).Where(code => !shared.Contains(code))],
            [group.Key, .. CodesOf(group), .. text.Select(column => LabelText.Of(table[column][group.First()]))]
        ));
    }
}
