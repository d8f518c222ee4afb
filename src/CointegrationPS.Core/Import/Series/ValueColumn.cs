using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// A column that is read as x, y or a control, and the signs that its numbers are not what they seem.
/// </summary>
internal sealed class ValueColumn(Table table, Pick pick, ReadOptions options)
{
    private const int RowsOfFormat = 200;

    private readonly NumberColumn _cells = new(
        table,
        pick.Column,
        options.Culture,
        table.DeclaredOf(pick.Column).Labelled?.Numbers
    );

    public string Name => pick.Name;

    /// <summary>One group's values. What the user should know of them is added to the notes.</summary>
    public double[] Read(int[] rows, Predicate<int> isWanted, List<string?> notes)
    {
        double[] values = Array.ConvertAll(rows, row => _cells[row]);
        Array.ForEach(table.Origin.MissingNumbers ?? [], mark => values.AsSpan().Replace(mark, double.NaN));
        notes.Add(_cells.NoteOnFlags(rows));
        notes.Add(table.DeclaredOf(pick.Column).Labelled?.Note(Name, rows.Where((_, i) => !double.IsNaN(values[i]))));
        if (table.IsOnlyValues)
        {
            return values;
        }

        // The first row that is read, of those whose value is in doubt.
        int? First(Predicate<double> isInDoubt) =>
            rows.Where((_, i) => isInDoubt(values[i]) && isWanted(i)).Cast<int?>().FirstOrDefault();
        bool seeksMarks = options.MissingValues is not ["NA"];
        notes.Add(
            seeksMarks && table.Origin.MissingNumbers is null
                ? Sentinels.Remove(values, table, pick.Column, rows)
                : null
        );
        double[] marks = seeksMarks ? Sentinels.Suspects(values, LabelledIn(rows).Contains) : [];
        Ambiguity? doubt =
            marks.Length > 0 && First(marks.Contains) is int marked
                ? Doubt(
                    marked,
                    "far from its neighbours",
                    "If that marks a missing value, give -MissingValue "
                        + $"{string.Join(", ", marks.Select(mark => Cell.TextOf(mark)))}."
                )
            : !pick.IsUnsigned && HasSignFlags(values) && First(value => value < 0) is int negative
                ? Doubt(
                    negative,
                    "whose size fits the positive values around it",
                    $"If the sign is only a flag, as on quoted prices, name the series 'abs([{Name}])'."
                )
            : IsCut(rows, values) && isWanted(rows.Length - 1)
                ? Doubt(
                    rows[^1],
                    "the last, and has fewer digits than those before it",
                    "If the download was cut short, fetch it again"
                        + (table.IsFromFile ? $", or give -LastRow {table.LineOf(rows[^1]) - 1}." : ".")
                )
            : null;
        notes.Add(doubt?.Settle(options.AsWritten));
        return values;
    }

    /// <summary>
    /// Some sources, CRSP among them, put a minus sign on a price to say that it is a quote and not a trade. The sign
    /// then changes now and then while the size goes on as if nothing had happened.
    /// </summary>
    private static bool HasSignFlags(double[] values)
    {
        (int steps, int flips, double moves, double movesAtFlips, double leaps) = (0, 0, 0, 0, 0);
        double last = double.NaN;
        foreach (double value in values.Where(value => !double.IsNaN(value)))
        {
            double move = Math.Abs(Math.Abs(value) - Math.Abs(last));
            (steps, moves) = double.IsNaN(last) ? (0, 0) : (steps + 1, moves + move);
            if (value * last < 0)
            {
                (flips, movesAtFlips, leaps) = (flips + 1, movesAtFlips + move, leaps + Math.Abs(value - last));
            }

            last = value;
        }

        // One or two flips may be chance, so their sizes must fit closely.
        double usualMove = moves / steps;
        return movesAtFlips < Math.Min(Math.Min(0.2, 0.03 * flips) * leaps, 5 * flips * usualMove)
            && leaps > 8 * flips * usualMove
            && 2 * flips < steps;
    }

    private HashSet<double> LabelledIn(int[] rows) =>
        table.DeclaredOf(pick.Column).Labelled is LabelledNumbers labelled
            ? [.. rows.Where(row => labelled.Labels[row] is string).Select(row => _cells[row])]
            : [];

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

        string[] texts =
        [
            .. table[pick.Column]
                .TakeLast(RowsOfFormat)
                .SkipLast(1)
                .OfType<string>()
                .Where(text => !Cell.IsMissing(text)),
        ];
        double[] earlier = [.. values.TakeLast(RowsOfFormat).SkipLast(1).Where(double.IsFinite)];
        int decimals = _cells.DecimalsOf(last);
        int lacking = texts.Length < 3 ? 0 : texts.Min(_cells.DecimalsOf) - decimals;

        // Only a fixed format writes a nought at the end.
        bool isFixed = texts.Any(text => text[^1] == '0');
        bool falls =
            decimals == 0
            && earlier.Length > 2
            && 5 * Math.Abs(values[^1]) < Math.Abs(earlier[^1])
            && Math.Abs(earlier[^1] - values[^1])
                > 2 * earlier.Zip(earlier[1..], (one, next) => Math.Abs(next - one)).Max();
        return ReferenceEquals(last, table.Origin.UnendedCell)
            ? falls || lacking >= (isFixed ? 1 : 3)
            : falls && lacking > 0;
    }

    private Ambiguity Doubt(int row, string sign, string otherReading) =>
        new(
            ErrorId.AmbiguousNumber,
            $"{Quote(Name)} is {Cell.TextOf(table[pick.Column][row])} in {table.Place(row)}, {sign}.",
            otherReading,
            "keep it"
        );
}
