using System.Globalization;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Numbers that stand for a missing value.</summary>
internal static class Sentinels
{
    /// <summary>Such as -1, -9.9, 99, -8888 and 999.99.</summary>
    private static readonly HashSet<double> Codes =
    [
        -1,
        -9,
        -999.25,
        .. from digit in "6789"
        from whole in Enumerable.Range(1, 9)
        from decimals in Enumerable.Range(0, 5)
        from sign in (int[])[-1, 1]
        where whole + decimals > (digit == '9' && (sign < 0 || whole > 1) ? 1 : 2)
        select sign
            * double.Parse($"{new string(digit, whole)}.{new string(digit, decimals)}", CultureInfo.InvariantCulture),
    ];

    /// <summary>A number of nines that a table repeats, far from the other values, has no other reading.</summary>
    public static string? Remove(double[] values, Table table, int column, int[] rows)
    {
        double[] known = Array.FindAll(values, value => !double.IsNaN(value));
        foreach (double mark in known is [] ? [] : (double[])[known.Min(), known.Max()])
        {
            object? written = IsNines(mark) ? table[column][rows[Array.IndexOf(values, mark)]] : null;
            if (written is not null && LiesApart(mark, known) && table[column].Count(written.Equals) > 1)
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
        double[] known = Array.FindAll(values, value => !double.IsNaN(value));
        bool IsCode(double value) => Codes.Contains(value) || Math.Abs(value) >= 1e20 || isLabelled(value);
        bool Returns(double mark) =>
            known.AsSpan().Count(mark) is > 1 and int count
            && 3 * count < known.Length
            && known.LastIndexOf(mark) - known.IndexOf(mark) >= count;
        HashSet<double> marks =
        [
            .. known.Where(IsCode),
            .. known is [] ? [] : new[] { known.Min(), known.Max() }.Where(Returns),
        ];
        if (marks.Count == 0)
        {
            return [];
        }

        (Dictionary<double, double> leaps, List<double> steps) = ([], []);
        foreach ((double one, double next) in known.Zip(known.Skip(1)))
        {
            if (marks.Contains(one) != marks.Contains(next))
            {
                double mark = marks.Contains(one) ? one : next;
                leaps[mark] = Math.Min(Math.Abs(next - one), leaps.GetValueOrDefault(mark, double.MaxValue));
            }
            else if (!marks.Contains(one))
            {
                steps.Add(Math.Abs(next - one));
            }
        }

        // Beside a constant, as in a dummy, only a large number stands out.
        double bar =
            steps.Count < 2 ? double.MaxValue
            : steps.Max() == 0 ? 90
            : Math.Max(2 * steps.Max(), 10 * steps.Average());
        return [.. leaps.Where(leap => leap.Value > bar).Select(leap => leap.Key)];
    }

    private static bool IsNines(double value) =>
        Math.Abs(value) > 9.9 && Cell.TextOf(Math.Abs(value)).Replace(".", "").All(digit => digit == '9');

    /// <summary>A price of 99.99 is common, so a positive mark must lie much further out.</summary>
    private static bool LiesApart(double mark, double[] values)
    {
        double[] rest = Array.FindAll(values, value => value != mark);
        (double least, double most) = rest is []
            ? (double.PositiveInfinity, double.NegativeInfinity)
            : (rest.Min(), rest.Max());
        return mark < 0
            ? least >= 0 || least - mark > most - least
            : mark >= 99 && mark - most > Math.Max(10 * (most - least), most);
    }
}
