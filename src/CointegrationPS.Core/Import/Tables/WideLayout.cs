using CointegrationPS.Foundation;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>A panel with periods across the columns, as the World Bank and Eurostat publish them.</summary>
/// <param name="HeaderRow">The header's place among the rows.</param>
/// <param name="Periods">Their columns. Others after the first, such as growth rates, are left out.</param>
internal sealed record WideLayout(int HeaderRow, int[] Periods)
{
    /// <summary>The number of columns before the periods.</summary>
    public int Labels => Periods[0];

    /// <summary>The number of columns up to the last period.</summary>
    public int Width => Periods[^1] + 1;

    /// <summary>The header is the first wide row with values in it, and those are periods in order.</summary>
    public static WideLayout? Find(List<GridRow> rows)
    {
        int widest = 0;
        foreach (
            (int index, GridRow row) in rows.Take(Math.Min(LongLayout.SurveyedRows, rows.Count - 1))
                .Select(PeriodHeader.Of)
                .Index()
        )
        {
            int[] periods = PeriodHeader.ColumnsOf(row);
            int labels = periods.FirstOrDefault();
            object?[] others =
                labels == 0
                    ? []
                    : [.. Enumerable.Range(labels, row.Width - labels).Except(periods).Select(column => row[column])];
            if (
                labels > 0
                && periods.Length >= (others.Length == 0 ? PeriodHeader.LeastPeriods : Math.Max(5, others.Length))
                && row.Width > widest
                && !row.IsComment
                && others.All(cell => Cell.KindOf(cell) != CellKind.Number || PeriodHeader.StartsWithYear(cell))
                && row.Cells.Take(labels).All(cell => Cell.KindOf(cell) is CellKind.Text or CellKind.Missing)
            )
            {
                return new WideLayout(index, periods);
            }

            widest = Math.Max(widest, row.Cells.Count(cell => !Cell.IsBlank(cell)));
        }

        return null;
    }

    /// <summary>One row for each cell of the panel: its labels, Time and Value.</summary>
    public Table Melt(List<GridRow> rows, TableRequest request)
    {
        string source = request.Source;
        GridRow header = PeriodHeader.Of(rows[HeaderRow]);
        bool IsRepeat(GridRow row) => row.Cells.SequenceEqual(rows[HeaderRow].Cells);
        int next = rows.FindIndex(HeaderRow + 1, row => IsHeader(row, header) && !IsRepeat(row));
        List<GridRow> body = rows[(HeaderRow + 1)..(next < 0 ? rows.Count : next)]
            .FindAll(row => row.Width > Labels && !IsRepeat(row));
        foreach (GridRow row in body)
        {
            TableBuilder.RequireIntact(row, header.Width, request.Origin.Delimiter is null ? 0 : Width, request);
        }

        object?[] leading = [.. body.Select(row => row[0])];
        WrittenOnce.FillLabels(leading);
        for (int i = 0; i < leading.Length; i++)
        {
            body[i].Cells[0] = leading[i];
        }

        string? onWords = TableBuilder.NoteOnLines(
            body.Where(HoldsOnlyWords),
            $"of {source} have words in place of values, and were left out"
        );
        body.RemoveAll(HoldsOnlyWords);
        string?[] notes =
        [
            next < 0 ? null : SecondTable.Note(source, rows[next].Line, $"-HeaderRow {rows[next].Line}"),
            PeriodHeader.NoteOnOtherColumns(header, Periods, body, source),
            onWords,
        ];

        int periods = Periods.Length;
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
        columns.Add(("Time", [.. body.SelectMany(_ => Periods.Select(column => header[column]))]));
        columns.Add(("Value", [.. body.SelectMany(row => Periods.Select(column => row[column]))]));
        int[] lines = [.. body.SelectMany(row => Enumerable.Repeat(row.Line, periods))];
        return new Table(
            source,
            [.. columns.Select(column => column.Name)],
            [.. columns.Select(column => column.Cells)],
            lines
        )
        {
            Origin = request.Origin with { Shape = "Wide", HeaderLine = request.Origin.IsStata ? null : header.Line },
            Subject = subject,
            Notes = [.. notes.OfType<string>()],
            Doubts =
                next < 0 || header.Cells.Contains(rows[next][Labels])
                    ? []
                    :
                    [
                        new(
                            ErrorId.AmbiguousColumn,
                            $"The periods of {source} go on in another table, at line {rows[next].Line}.",
                            "Set the two side by side, or read one by -HeaderRow and -LastRow.",
                            "read only the first"
                        ),
                    ],
        };
    }

    /// <summary>Some publishers put a row of status codes under each series.</summary>
    private bool HoldsOnlyWords(GridRow row) =>
        !Periods.Any(column => Cell.TextOf(row[column]).Any(char.IsAsciiDigit))
        && !Periods.All(column => Cell.IsMissing(row[column]));

    /// <summary>A row with the header's labels, and periods where the values should be.</summary>
    private bool IsHeader(GridRow row, GridRow header) =>
        row.Width > Labels
        && row.Cells.Take(Labels).Select(Cell.TextOf).SequenceEqual(header.Cells.Take(Labels).Select(Cell.TextOf))
        && PeriodHeader.ColumnsOf(PeriodHeader.Of(row)).Length >= Math.Min(Periods.Length, row.Width - Labels);
}
