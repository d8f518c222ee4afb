using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>A panel with periods across the columns, as the World Bank and Eurostat publish them.</summary>
/// <param name="HeaderRow">The header's place among the rows.</param>
/// <param name="Labels">The number of columns before the periods.</param>
/// <param name="Width">The number up to the last period. Any after it, such as growth rates, are left out.</param>
internal sealed record WideLayout(int HeaderRow, int Labels, int Width)
{
    /// <summary>The header is the first wide row with values in it, and those are periods in order.</summary>
    public static WideLayout? Find(List<GridRow> rows)
    {
        int widest = 0;
        foreach ((int index, GridRow row) in rows.Take(Math.Min(LongLayout.SurveyedRows, rows.Count - 1)).Index())
        {
            int labels = Array.FindIndex(row.Cells, IsPeriodOf(row));
            int periods = labels < 1 ? 0 : CountInOrder(row.Cells[labels..], IsPeriodOf(row));
            object?[] after = labels < 1 ? [] : row.Cells[(labels + periods)..Math.Max(labels + periods, row.Width)];
            if (
                periods >= (after.Length == 0 ? 3 : Math.Max(5, after.Length))
                && row.Width > widest
                && !row.IsComment
                && after.All(cell => Cell.KindOf(cell) != CellKind.Number || Cell.IsYear(cell))
                && row.Cells.Take(labels).All(cell => Cell.KindOf(cell) is CellKind.Text or CellKind.Missing)
            )
            {
                return new WideLayout(index, labels, labels + periods);
            }

            widest = Math.Max(widest, row.Cells.Count(cell => !Cell.IsBlank(cell)));
        }

        return null;
    }

    /// <summary>One row for each cell of the panel: its labels, Time and Value.</summary>
    public Table Melt(List<GridRow> rows, TableRequest request)
    {
        string source = request.Source;
        GridRow header = rows[HeaderRow];
        List<GridRow> body = [.. rows.Skip(HeaderRow + 1).Where(row => row.Width > Labels)];
        foreach (GridRow row in body)
        {
            TableBuilder.RequireIntact(row, header.Width, request.Origin.Delimiter is null ? 0 : Width, request);
        }

        object?[] leading = [.. body.Select(row => row[0])];
        TableBuilder.FillLabelsDown(leading);
        for (int i = 0; i < leading.Length; i++)
        {
            body[i].Cells[0] = leading[i];
        }

        int periods = Width - Labels;
        ImportLimits.Check((long)body.Count * periods, ImportLimits.Rows, source, "values");
        object?[] Repeat(Func<GridRow, object?> label) =>
            [.. body.SelectMany(row => Enumerable.Repeat(label(row), periods))];
        List<(string Name, object?[] Cells)> columns =
        [
            .. Enumerable
                .Range(0, Labels)
                .Select(column => (Cell.TextOf(header[column]).Split('\\')[0], Repeat(row => row[column]))),
        ];

        // Eurostat packs its keys into one column, 'unit,na_item,geo\time'; each also gets a column of its own.
        if (Cell.TextOf(header[0]).Contains('\\') && columns[0].Name.Split(',') is { Length: > 1 } keys)
        {
            columns.InsertRange(
                0,
                keys.Select((key, k) => (key, Repeat(row => Cell.TextOf(row[0]).Split(',').ElementAtOrDefault(k))))
            );
        }

        string? subject = columns
            .Where(column =>
                ColumnNames.Key(column.Name) is "indicatorname" or "seriesname" && column.Cells.Distinct().Count() == 1
            )
            .Select(column => Cell.TextOf(column.Cells[0]))
            .FirstOrDefault();
        columns.Add(("Time", [.. body.SelectMany(_ => header.Cells[Labels..Width])]));
        columns.Add(
            ("Value", [.. body.SelectMany(row => Enumerable.Range(Labels, periods).Select(column => row[column]))])
        );
        int[] lines = [.. body.SelectMany(row => Enumerable.Repeat(row.Line, periods))];
        return new Table(
            source,
            [.. columns.Select(column => column.Name)],
            [.. columns.Select(column => column.Cells)],
            lines
        )
        {
            Origin = request.Origin with { Shape = "Wide", HeaderLine = header.Line },
            Subject = subject,
        };
    }

    /// <summary>
    /// 1990.01 is a number too, so it is a month only in a row whose numbers all are, one after another.
    /// </summary>
    private static Predicate<object?> IsPeriodOf(GridRow row)
    {
        static double Number(object? cell) =>
            NumberText.TryParse(Cell.TextOf(cell), DecimalMark.Point, out double value) ? value : double.NaN;
        double[] numbers = [.. row.Cells.Select(Number).Where(double.IsFinite)];
        bool areMonths =
            numbers.Length >= 6
            && NumericTime.AreYearDotMonth(numbers)
            && numbers.Zip(numbers[1..], (a, b) => Math.Round(100 * Math.Abs(b - a))).All(step => step is 1 or 89);
        return areMonths ? cell => double.IsFinite(Number(cell)) : Cell.IsPeriod;
    }

    /// <summary>How many cells from the first are periods that do not repeat, and, if years, run one way.</summary>
    private static int CountInOrder(object?[] cells, Predicate<object?> isPeriod)
    {
        HashSet<string> seen = [];
        object?[] periods = [.. cells.TakeWhile(cell => isPeriod(cell) && seen.Add(Cell.TextOf(cell)))];
        int years = periods.TakeWhile(Cell.IsYear).Count();
        int Direction(int i) => Math.Sign(string.CompareOrdinal(Cell.TextOf(periods[i]), Cell.TextOf(periods[i - 1])));

        // After the years, a span such as 2008-12 is no month.
        bool areYears = years == periods.Length || (years >= 5 && periods.Length - years < 4);
        return areYears && years > 1
            ? 1 + Enumerable.Range(1, years - 1).TakeWhile(i => Direction(i) == Direction(1)).Count()
            : periods.Length;
    }
}
