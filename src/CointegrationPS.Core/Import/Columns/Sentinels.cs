using System.Globalization;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using CointegrationPS.Numerics;

namespace CointegrationPS.Import.Columns;

/// <summary>Numbers that stand for a missing value.</summary>
internal static class Sentinels
{
    /// <summary>Such as -1, -9.9, -77, 99, -8888 and 999.99.</summary>
    private static readonly HashSet<double> Codes =
    [
        -1,
        -9,
        -999.25,
        .. from digit in "6789"
        from whole in Enumerable.Range(1, 9)
        from decimals in Enumerable.Range(0, 5)
        from sign in (int[])[-1, 1]
        where whole + decimals > ((digit, sign, whole) is ('9', -1, _) or ('9', _, 2) or (_, -1, 2) ? 1 : 2)
        select sign
            * double.Parse($"{new string(digit, whole)}.{new string(digit, decimals)}", CultureInfo.InvariantCulture),
    ];

    /// <summary>A number of nines that a table repeats, far from the other values, has no other reading.</summary>
    public static string? Remove(double[] values, Table table, int column, int[] rows)
    {
        double[] known = Vectors.WithoutNaN(values);
        foreach (double mark in Extremes(known).Where(mark => IsNines(mark) && LiesApart(mark, known)))
        {
            if (table[column].Where(table[column][rows[Array.IndexOf(values, mark)]]!.Equals).Skip(1).Any())
            {
                int count = values.AsSpan().Count(mark);
                values.AsSpan().Replace(mark, double.NaN);
                return $"{Quote(table.Names[column])} is {Show(mark, 10)} at {ShowCount(count, "point")}, "
                    + "far from its other values; that was read as missing. To keep it, give -MissingValue NA.";
            }
        }

        return null;
    }

    /// <summary>
    /// Usual codes, and a least or greatest value that keeps coming back, if the series only ever leaps to them. A
    /// crash ends at no such number.
    /// </summary>
    public static double[] Suspects(double[] values, Predicate<double> isLabelled)
    {
        double[] known = Vectors.WithoutNaN(values);
        bool IsCode(double value) => Codes.Contains(value) || Math.Abs(value) >= 1e20 || isLabelled(value);
        bool Returns(double mark) =>
            known.AsSpan().Count(mark) is > 1 and int count
            && 3 * count < known.Length
            && known.LastIndexOf(mark) - known.IndexOf(mark) >= count;
        HashSet<double> marks = [.. known.Where(IsCode), .. Extremes(known).Where(Returns)];
        double? MarkOf(double value) => marks.Contains(value) ? value : null;

        // The moves to and from each mark, and under null those between other values.
        ILookup<double?, double> moves = known
            .Zip(marks.Count == 0 ? [] : known.Skip(1))
            .Where(move => !marks.Contains(move.First) || !marks.Contains(move.Second))
            .ToLookup(move => MarkOf(move.First) ?? MarkOf(move.Second), move => Math.Abs(move.Second - move.First));

        // Beside a constant, as in a dummy, only a large number stands out.
        double[] steps = [.. moves[null]];
        (double largest, double usual) = steps.Length < 2 ? (double.NaN, double.NaN) : (steps.Max(), steps.Average());

        // A code that repeats, or lacks the others' two decimals, is no chance value, so one crash must not hide it.
        bool IsOdd(double mark) =>
            IsCode(mark)
            && (
                known.AsSpan().Count(mark) > 1
                || (double.IsInteger(mark) && 2 * known.Count(value => value != Math.Round(value, 1)) > known.Length)
            );
        double Bar(double mark) => largest == 0 ? 90 : Math.Max(IsOdd(mark) ? 0 : 2 * largest, 10 * usual);
        return [.. marks.Where(mark => moves[mark].Any() && moves[mark].Min() > Bar(mark))];
    }

    private static double[] Extremes(double[] known) =>
        known is not [] && Vectors.Range(known) is (double least, double most) ? [least, most] : [];

    private static bool IsNines(double value) =>
        Math.Abs(value) > 9.9 && Cell.TextOf(Math.Abs(value)).Replace(".", "").All(digit => digit == '9');

    /// <summary>A price of 99.99 is common, so a positive mark must lie much further out.</summary>
    private static bool LiesApart(double mark, double[] values) =>
        Extremes(Array.FindAll(values, value => value != mark)) is not [double least, double most]
            ? mark is < 0 or >= 99
        : mark < 0 ? least >= 0 || least - mark > most - least
        : mark >= 99 && mark - most > Math.Max(10 * (most - least), most);
}
