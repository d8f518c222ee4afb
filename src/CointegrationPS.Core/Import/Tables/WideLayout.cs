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
        for (int index = 0; index < Math.Min(LongLayout.SurveyedRows, rows.Count - 1); index++)
        {
            GridRow row = PeriodHeader.Of(rows[index]);
            int[] periods = PeriodHeader.ColumnsOf(row);
            int labels = periods.FirstOrDefault();
            IEnumerable<int> after = labels == 0 ? [] : Enumerable.Range(labels, row.Width - labels);
            object?[] others = [.. after.Except(periods).Select(column => row[column])];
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
        int next = rows.FindIndex(HeaderRow + 1, row => IsHeader(row, header) && !row.Repeats(rows[HeaderRow]));
        List<GridRow> body = rows[(HeaderRow + 1)..(next < 0 ? rows.Count : next)]
            .FindAll(row => row.Width > Labels && !row.Repeats(rows[HeaderRow]));
        foreach (GridRow row in body)
        {
            TableBuilder.RequireIntact(row, header.Width, request.Origin.Delimiter is null ? 0 : Width, request);
        }

        WrittenOnce.FillLabels(body);
        List<GridRow> worded = body.FindAll(HoldsOnlyWords);
        body.RemoveAll(HoldsOnlyWords);
        request.Limit((long)body.Count * Periods.Length, ImportLimits.Rows, "values");
        Table table = Stacked(header, body, request);
        if (next >= 0)
        {
            const string Joining = "Set the two side by side, or read one by -HeaderRow and -LastRow.";
            bool goesOn = !header.Cells.Contains(rows[next][Labels]);
            SecondTable.Report(table, rows[next].Line, $"-HeaderRow {rows[next].Line}", goesOn ? Joining : null);
        }

        table.Note(PeriodHeader.NoteOnOtherColumns(header, Periods, body, source));
        table.Note(TableBuilder.NoteOnLines(worded, $"of {source} have words in place of values, and were left out"));
        return table;
    }

    private Table Stacked(GridRow header, List<GridRow> body, TableRequest request)
    {
        // Eurostat packs its keys into one column, 'unit,na_item,geo\time'; each also gets a column of its own.
        string[] names = Array.ConvertAll(header.Cells[..Width], cell => Cell.TextOf(cell).Split('\\')[0]);
        string[] keys = Cell.TextOf(header[0]).Contains('\\') && names[0].Contains(',') ? names[0].Split(',') : [];
        object?[] Unpacked(int key) => [.. body.Select(row => Cell.TextOf(row[0]).Split(',').ElementAtOrDefault(key))];
        object?[][] columns = [.. TableBuilder.ColumnsOf(body, Width), .. keys.Select((_, key) => Unpacked(key))];
        int[] labels = [.. Enumerable.Range(Width, keys.Length), .. Enumerable.Range(0, Labels)];
        bool IsSubject(int column) =>
            ColumnNames.Key(names[column]) is "indicatorname" or "seriesname"
            && columns[column].Distinct().Count() == 1;
        Table wide = new(request.Source, [.. names, .. keys], columns, body.ConvertAll(row => row.Line))
        {
            Origin = request.Origin with { HeaderLine = request.Origin.IsStata ? null : header.Line },
            Subject = labels[keys.Length..].Where(IsSubject).Select(at => Cell.TextOf(body[0][at])).FirstOrDefault(),
        };
        return wide.Melt(labels, Periods, (_, period) => header[Periods[period]], "Wide");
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
