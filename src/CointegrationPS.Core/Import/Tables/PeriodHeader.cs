using CointegrationPS.Data;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>Finds the periods in a row that may head a wide table.</summary>
internal static class PeriodHeader
{
    public const int LeastPeriods = 3;

    /// <summary>The row with any footnote's digit set apart from its year.</summary>
    public static GridRow Of(GridRow row) => row with { Cells = [.. FootnoteDigit.SetApart(row.Cells)] };

    /// <summary>A number that may head a column: a year, perhaps with the digits of footnotes.</summary>
    public static bool StartsWithYear(object? cell) =>
        Cell.IsYear(cell)
        || (Cell.TextOf(cell) is { Length: 5 or 6 } text && text.All(char.IsAsciiDigit) && Cell.IsYear(text[..4]));

    /// <summary>Their columns. After a heading that is no period they go on, if the next is of the same kind.</summary>
    public static int[] ColumnsOf(GridRow row)
    {
        Predicate<object?> isPeriod = IsPeriodOf(row);
        TimeUnit? UnitAt(int column) => Cell.TimeOf(PeriodFlag.Without(row[column]))?.Unit;
        List<int> columns = [];
        foreach (int column in Enumerable.Range(0, row.Cells.Length).Where(column => isPeriod(row[column])))
        {
            bool followsAGap = columns.Count > 0 && column > columns[^1] + 1;
            if (followsAGap && (columns.Count < LeastPeriods || UnitAt(column) != UnitAt(columns[^1])))
            {
                break;
            }

            columns.Add(column);
        }

        return [.. columns.Take(CountInOrder(columns.Select(column => row[column])))];
    }

    /// <summary>The columns of numbers that are left out, if any of them may have been meant as a period.</summary>
    public static string? NoteOnOtherColumns(GridRow header, int[] periods, List<GridRow> body, string source)
    {
        int first = periods[0];
        bool MayBePeriod(int column) =>
            (column > first && column < periods[^1])
            || Cell.TextOf(header[column]).Count(char.IsAsciiDigit) >= (column < first ? 4 : 1);
        bool HasNumbers(int column) => body.Exists(row => Cell.KindOf(row[column]) == CellKind.Number);
        int from = MayBePeriod(first - 1) ? first - 1 : first;
        int[] leftOut = [.. Enumerable.Range(from, header.Width - from).Except(periods).Where(HasNumbers)];
        string[] names = Array.ConvertAll(leftOut, column => Quote(Cell.TextOf(header[column])));
        return !leftOut.Any(MayBePeriod)
            ? null
            : $"Left out {ShowCount(names.Length, "column")} of {source} whose heading does not continue its periods: "
                + $"{ShowList(names, 5)}.";
    }

    /// <summary>
    /// 1990.01 is a number too, so it is a month only in a row whose numbers all are, one after another.
    /// </summary>
    private static Predicate<object?> IsPeriodOf(GridRow row)
    {
        static double Number(object? cell) => Cell.NumberOf(PeriodFlag.Without(cell));
        double[] numbers = [.. row.Cells.Select(Number).Where(double.IsFinite)];
        bool areMonths =
            numbers.Length >= 6
            && NumericTime.AreYearDotMonth(numbers)
            && numbers.Zip(numbers[1..], (a, b) => Math.Round(100 * Math.Abs(b - a))).All(step => step is 1 or 89);
        return areMonths ? cell => double.IsFinite(Number(cell)) : Cell.IsPeriod;
    }

    /// <summary>How many periods from the first do not repeat, and, if years, run one way.</summary>
    private static int CountInOrder(IEnumerable<object?> cells)
    {
        HashSet<string> seen = [];
        object?[] periods = [.. cells.Select(PeriodFlag.Without).TakeWhile(cell => seen.Add(Cell.TextOf(cell)))];
        int years = periods.TakeWhile(Cell.IsYear).Count();
        int Direction(int i) => Math.Sign(string.CompareOrdinal(Cell.TextOf(periods[i]), Cell.TextOf(periods[i - 1])));

        // After the years, a span such as 2008-12 is no month.
        bool areYears = years == periods.Length || (years >= 5 && periods.Length - years < 4);
        return areYears && years > 1
            ? 1 + Enumerable.Range(1, years - 1).TakeWhile(i => Direction(i) == Direction(1)).Count()
            : periods.Length;
    }
}
