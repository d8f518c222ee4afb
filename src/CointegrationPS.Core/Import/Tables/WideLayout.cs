using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>A panel with periods across the columns, as the World Bank and Eurostat publish them.</summary>
internal sealed record WideLayout(int HeaderRow, int Labels, int Width)
{
    /// <summary>The header is the first wide row with values in it, and those are periods in order.</summary>
    public static WideLayout? Find(List<GridRow> rows)
    {
        int widest = 0;
        foreach ((int index, GridRow row) in rows.Take(Math.Min(LongLayout.SurveyedRows, rows.Count - 1)).Index())
        {
            int labels = Array.FindIndex(row.Cells, IsPeriod);
            object?[] periods = labels < 1 ? [] : row.Cells[labels..row.Width];
            if (
                periods.Length >= 3
                && row.Width > widest
                && periods.All(IsPeriod)
                && AreInOrder(periods)
                && row.Cells.Take(labels).All(cell => Cell.KindOf(cell) is CellKind.Text or CellKind.Missing)
            )
            {
                return new WideLayout(index, labels, row.Width);
            }

            widest = Math.Max(widest, row.Cells.Count(cell => !Cell.IsBlank(cell)));
        }

        return null;
    }

    /// <summary>One row for each cell of the panel: its labels, Time and Value.</summary>
    public Table Melt(List<GridRow> rows, string source, char? delimiter)
    {
        GridRow header = rows[HeaderRow];
        List<GridRow> body = [.. rows.Skip(HeaderRow + 1).Where(row => row.Width > Labels)];
        foreach (GridRow row in body)
        {
            TableBuilder.RequireIntact(row, Width, delimiter is null ? 0 : Width, source);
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
            HasSemicolons = delimiter == ';',
            Subject = subject,
        };
    }

    private static bool IsPeriod(object? cell) => Cell.IsYear(cell) || Cell.KindOf(cell) == CellKind.Time;

    private static bool AreInOrder(object?[] periods) =>
        !periods.All(Cell.IsYear)
        || periods
            .Zip(periods[1..], (a, b) => Math.Sign(string.CompareOrdinal(Cell.TextOf(a), Cell.TextOf(b))))
            .Distinct()
            .ToArray()
            is [not 0];
}
