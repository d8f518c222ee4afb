using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Series;

/// <summary>
/// Numbers that stand for a missing value in a file: those that the user names, or else repeated ones like -99.99.
/// </summary>
internal static class Sentinels
{
    /// <summary>Turns them into NaN. Returns a note if it had to guess.</summary>
    public static string? Remove(double[] values, Table table, int column, int[] rows)
    {
        if (table.Origin.MissingNumbers is double[] given)
        {
            Array.ForEach(given, mark => values.AsSpan().Replace(mark, double.NaN));
            return null;
        }

        double[] known = Array.FindAll(values, value => !double.IsNaN(value));
        foreach (double mark in table.IsFromFile && known.Length > 0 ? (double[])[known.Min(), known.Max()] : [])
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

    private static bool IsNines(double value) =>
        Cell.TextOf(Math.Abs(value)).Replace(".", "") is { Length: > 1 } digits && digits.All(digit => digit == '9');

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
