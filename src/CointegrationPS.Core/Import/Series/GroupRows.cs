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

        string Label(int row)
        {
            string Part(int column) => Cell.TextOf(table.LabelsOf(column)[row]);
            return options.NewName(columns is [int one] ? Part(one) : string.Join(", ", columns.Select(Part)));
        }

        IGrouping<string, int>[] found =
        [
            .. rows.GroupBy(row => LabelText.Plain(Label(row)), StringComparer.OrdinalIgnoreCase),
        ];
        if (found.Length > 1 && options.Groups is [] && Array.Find(found, group => group.Key is "") is { } unlabelled)
        {
            throw new CointegrationException(
                ErrorId.MissingValue,
                $"{Quote(table.Names[columns[0]])} is empty in {table.Place(unlabelled.First())}; "
                    + "every row needs its group."
            );
        }

        // The number behind a group's label is a code too.
        int[] text = [.. table.TextColumns];
        IEnumerable<IReadOnlyList<object?>?> codeCells = text.Where(column => ColumnNames.IsCode(table.Names[column]))
            .Select(column => table[column])
            .Append(columns is [int only] ? table.DeclaredOf(only).Labelled?.Numbers : null)
            .ToArray();
        string[] CodesOf(IGrouping<string, int> group) =>
            [.. codeCells.Select(cells => LabelText.Of(cells?[group.First()])).Except([""])];
        HashSet<string> shared = LabelText.Repeated(found.SelectMany(CodesOf));
        string UsualSpelling(IGrouping<string, int> group) =>
            group.CountBy(Label, StringComparer.OrdinalIgnoreCase).MaxBy(count => count.Value).Key;
        return Array.ConvertAll(found, group => new GroupRows(
            UsualSpelling(group),
            [.. group],
            [.. CodesOf(group).Where(code => !shared.Contains(code))],
            [group.Key, .. CodesOf(group), .. text.Select(column => LabelText.Of(table[column][group.First()]))]
        ));
    }
}
