using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>A variable's cells as Stata shows them, and what else the file says of it.</summary>
internal sealed record StataColumn(IReadOnlyList<object?> Cells, DeclaredColumn Declared)
{
    public static StataColumn Read(Dataset data, DtaVariable variable, int[] rows, Work work)
    {
        work.ThrowIfCancelled();
        char? unit = variable.IsText ? null : StataDates.UnitOf(variable.DisplayFormat);
        DeclaredColumn declared = new()
        {
            Label = variable.Label.Length > 0 ? variable.Label : null,
            IsTime = unit is not null || variable == data.Time || StataDates.IsUsualName(variable.Name),
            IsPeriod = unit is 'w' or 'm' or 'q' or 'h',
            IsCount = unit is 'b' or 'g' or 'C',
            TimeNote = StataDates.Note(variable, unit),
            OrdersRows = variable == data.Time,
            IsPanel = variable == data.Panel,
        };

        if (variable.IsText)
        {
            return new(Array.ConvertAll<int, object?>(rows, row => data.TextAt(row, variable)), declared);
        }

        double Stored(int row) => data.NumberAt(row, variable);
        if (unit is not null)
        {
            return new(Array.ConvertAll(rows, row => StataDates.CellOf(Stored(row), unit.Value)), declared);
        }

        double Shortest(int row) => NumberCells.Shortest((float)Stored(row));
        NumberCells numbers = new(rows, variable.Storage == Storage.Float ? Shortest : Stored);
        return variable.LabelSet.Length > 0 && data.LabelSets.GetValueOrDefault(variable.LabelSet) is { } labels
            ? WithLabels(variable.Name, [.. numbers], labels, declared)
            : new(numbers, declared with { HasNumbers = Array.Exists(rows, row => !double.IsNaN(Stored(row))) });
    }

    /// <summary>
    /// Codes, most of which have labels, count as text, so that they are found as groups and not as values. Either
    /// way both readings are kept.
    /// </summary>
    private static StataColumn WithLabels(
        string name,
        object?[] numbers,
        Dictionary<int, string> labels,
        DeclaredColumn declared
    )
    {
        object? Shown(object? cell) =>
            cell is double number && number == (int)number ? labels.GetValueOrDefault((int)number) ?? cell : cell;
        object?[] shown = Array.ConvertAll(numbers, Shown);
        object[] distinct = [.. shown.OfType<object>().Distinct()];
        int labelled = distinct.Count(cell => cell is string);
        bool isText = 2 * labelled > distinct.Length && !declared.OrdersRows && !ColumnNames.IsTimeLike(name);
        return labelled == 0 ? new(numbers, declared)
            : labelled == distinct.Length && AreEncodedValues(labels) ? new(shown, declared)
            : new(isText ? shown : numbers, declared with { Labelled = new(numbers, shown) });
    }

    /// <summary>
    /// Stata's encode turns text such as 1990 or 3.5 into the codes 1, 2, 3, which mean nothing. A stray word is the
    /// usual reason why it was text.
    /// </summary>
    private static bool AreEncodedValues(Dictionary<int, string> labels) =>
        labels.Keys.All(code => code >= 0 && code <= labels.Count)
        && 2 * labels.Values.Count(label => Cell.KindOf(label) is CellKind.Number or CellKind.Time) > labels.Count;
}
