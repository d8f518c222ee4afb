using System.Collections;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Files.Stata;

/// <summary>A column that is decoded when a cell is first read, since few of a wide file's ever are.</summary>
internal sealed class NumberCells(int[] rows, Converter<int, double> numberAt) : IReadOnlyList<object?>
{
    public int Count => rows.Length;

    private double[] Numbers => field ??= Array.ConvertAll(rows, numberAt);

    public object? this[int index] => CellOf(Numbers[index]);

    public IEnumerator<object?> GetEnumerator() => Numbers.Select(CellOf).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// The shortest decimal that gives the float: 0.1, not 0.100000001490116. Text is the slow way to it.
    /// </summary>
    public static double Shortest(float single)
    {
        // Within these bounds the product is exact, and no digit before the point is spare.
        for (double scale = 1; scale <= 1e12 && Math.Abs(single) < 1e7; scale *= 10)
        {
            if (Math.Round(single * scale) / scale is double rounded && (float)rounded == single)
            {
                return rounded;
            }
        }

        return Cell.From(single) as double? ?? double.NaN;
    }

    private static object? CellOf(double number) => double.IsNaN(number) ? null : number;
}
