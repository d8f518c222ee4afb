using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Import.Series;

/// <summary>
/// A column that is read as x, y or a control, and the signs that its numbers are not what they seem.
/// </summary>
internal sealed class ValueColumn(Table table, Pick pick, ReadOptions options, NumberColumn cells)
{
    private const int RowsOfFormat = 200;

    private LabelledNumbers? Labelled => table.DeclaredOf(pick.Column).Labelled;

    /// <summary>One group's values. What the user should know of them is added to the notes.</summary>
    public Control Read(int[] rows, TimePoint[] times, List<string?> notes)
    {
        double[] values = Array.ConvertAll(rows, row => cells[row]);
        Array.ForEach(table.Origin.MissingNumbers ?? [], mark => values.AsSpan().Replace(mark, double.NaN));
        notes.Add(cells.NoteOnFlags(rows));
        notes.Add(Labelled?.Note(pick.Name, rows.Where((_, i) => !double.IsNaN(values[i]))));
        if (!table.IsOnlyValues)
        {
            notes.Add(table.Origin.MissingNumbers is null ? Sentinels.Remove(values, table, pick.Column, rows) : null);
            notes.Add(DoubtOn(rows, values, times)?.Settle(options.AsWritten));
        }

        return new(pick.Name, values);
    }

    /// <summary>
    /// Some sources, CRSP among them, put a minus sign on a price to say that it is a quote and not a trade. The sign
    /// then changes now and then while the size goes on as if nothing had happened.
    /// </summary>
    private static bool HasSignFlags(double[] values)
    {
        double[] known = Vectors.WithoutNaN(values);
        double[] moves = Array.ConvertAll(Vectors.Differences(Array.ConvertAll(known, Math.Abs)), Math.Abs);
        int[] flips = [.. Enumerable.Range(0, moves.Length).Where(i => known[i] * known[i + 1] < 0)];
        (double atFlips, double leaps) = (flips.Sum(i => moves[i]), flips.Sum(i => Math.Abs(known[i + 1] - known[i])));
        double usual = flips.Length * moves.Sum() / moves.Length;

        // One or two flips may be chance, so their sizes must fit closely.
        double closeFit = Math.Min(0.2, 0.03 * flips.Length) * leaps;
        return atFlips < Math.Min(closeFit, 5 * usual) && leaps > 8 * usual && 2 * flips.Length < moves.Length;
    }

    private Ambiguity? DoubtOn(int[] rows, double[] values, TimePoint[] times)
    {
        // About the first such value that is read, if there is one.
        Ambiguity? Doubt(Predicate<int> isInDoubt, string sign, string otherReading) =>
            rows.Where((_, i) => isInDoubt(i) && options.Range.Contains(times[i])).FirstOrDefault(-1)
                is int row
                    and >= 0
                ? new(
                    ErrorId.AmbiguousNumber,
                    $"{Quote(pick.Name)} is {Cell.TextOf(table[pick.Column][row])} in {table.Place(row)}, {sign}.",
                    otherReading,
                    "keep it"
                )
                : null;
        HashSet<double> labelled = Labelled is null
            ? []
            : [.. values.Where((_, i) => Labelled.Labels[rows[i]] is string)];
        double[] marks =
            options.MissingValues is [string only] && LabelText.AreAlike(only, "NA")
                ? []
                : Sentinels.Suspects(values, labelled.Contains);
        string ifMark =
            $"If that marks a missing value, give -MissingValue {ShowList(marks.Select(mark => Cell.TextOf(mark)))}.";
        string ifFlag = $"If the sign is only a flag, as on quoted prices, name the series 'abs([{pick.Name}])'.";

        // A line's number would also cut the files that are joined to this one.
        string IfCut() =>
            "If the download was cut short, fetch it again"
            + (
                times is [.., { Unit: not TimeUnit.Row } before, TimePoint last]
                    ? $", or give {(before.Key < last.Key ? "-To" : "-From")} {Quote($"{before}")}."
                : table.IsFromFile ? $", or give -LastRow {table.LineOf(rows[^1]) - 1}."
                : "."
            );
        bool hasFlags = !pick.IsUnsigned && Array.Exists(values, value => value < 0) && HasSignFlags(values);
        return (marks is [] ? null : Doubt(i => marks.Contains(values[i]), "far from its neighbours", ifMark))
            ?? (hasFlags ? Doubt(i => values[i] < 0, "and its size fits the positive values around it", ifFlag) : null)
            ?? (
                IsCut(rows, values)
                    ? Doubt(i => i == rows.Length - 1, "the last, with fewer digits than those before it", IfCut())
                    : null
            );
    }

    /// <summary>
    /// Where the file ends inside the number, it is enough that decimals or a whole digit are lacking. Otherwise both
    /// must be.
    /// </summary>
    private bool IsCut(int[] rows, double[] values)
    {
        if (rows[^1] != table.RowCount - 1 || table[pick.Column][^1] is not string last || double.IsNaN(values[^1]))
        {
            return false;
        }

        IEnumerable<string> above = table[pick.Column].TakeLast(RowsOfFormat).SkipLast(1).OfType<string>();
        string[] texts = [.. above.Where(text => !Cell.IsMissing(text))];
        double[] earlier = [.. values.TakeLast(RowsOfFormat).SkipLast(1).Where(double.IsFinite)];
        int decimals = cells.DecimalsOf(last);
        int[] usual = [.. texts.Select(cells.DecimalsOf).Order()];
        int lacking = usual.Length < 3 ? 0 : usual[usual.Length / 20] - decimals;

        // Only a fixed format writes a nought at the end.
        bool isFixed = texts.Any(text => text[^1] == '0' && cells.DecimalsOf(text) > 0);

        // An earlier crash must not hide a cut.
        double largeStep =
            earlier.Length > 2 ? Vectors.Differences(earlier).Select(Math.Abs).Quantile(0.98) : double.NaN;
        double fall = Math.Abs(earlier.LastOrDefault()) - Math.Abs(values[^1]);
        bool falls = decimals == 0 && fall > Math.Max(4 * Math.Abs(values[^1]), 2 * largeStep);
        bool matters = texts.Length >= 20 && Math.Pow(10, -decimals) > largeStep / 4;
        return ReferenceEquals(last, table.Origin.UnendedCell)
            ? falls || lacking >= (isFixed || matters ? 1 : 3)
            : falls && lacking > 0;
    }
}
