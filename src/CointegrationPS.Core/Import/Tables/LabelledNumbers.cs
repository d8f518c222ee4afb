using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>A column that has two readings: a series takes its numbers, and a group its labels.</summary>
/// <param name="Numbers">Doubles, or null where the value is missing.</param>
/// <param name="Labels">The same cells, with the label in place of each number that has one.</param>
internal sealed record LabelledNumbers(object?[] Numbers, object?[] Labels)
{
    public LabelledNumbers Part(int[] rows) =>
        new(Array.ConvertAll(rows, row => Numbers[row]), Array.ConvertAll(rows, row => Labels[row]));

    /// <summary>A number with a label may be a code, or the mark of a missing value.</summary>
    public string? Note(string name, IEnumerable<int> rowsRead) =>
        rowsRead.Where(row => Labels[row] is string).Take(1).ToArray() is [int first]
            ? $"{Quote(name)} has labelled values, which were read as their numbers: {Cell.TextOf(Numbers[first])} for "
                + $"{Quote(Cell.TextOf(Labels[first]))}. They are not made into a dummy each. If one marks a "
                + "missing value, give its number in -MissingValue."
            : null;
}
