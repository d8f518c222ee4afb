using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// Another table under the first. It has a header of its own, or its times start again under a remark or the same
/// header.
/// </summary>
/// <param name="Rows">From where its heading starts.</param>
/// <param name="GoesOn">Whether it has the first one's columns at other times of the same kind.</param>
internal sealed record SecondTable(List<GridRow> Rows, bool GoesOn)
{
    private const int LeastData = 3;
    private const int LongestHeading = 12;

    /// <summary>
    /// Removes it and all that follows, or only its heading if the user has said where the data end. The rows hold no
    /// blank ones.
    /// </summary>
    public static SecondTable? Remove(List<GridRow> rows, bool endIsGiven = false)
    {
        GridRow[] heading = [.. rows.Take(LongLayout.SurveyedRows).TakeWhile(row => !row.LooksLikeData)];
        object? lead = heading is [.., GridRow header] ? header[0] : null;
        Lazy<ILookup<string, GridRow>> earlier = new(() =>
            rows.Take(LongLayout.SurveyedRows).Where(row => row.LooksLikeData).ToLookup(KeyOf)
        );
        bool IsAnother(int index, int data) =>
            HasOwnHeader(rows, index, data)
            || (!ChangesGroup(rows, index, data) && StartsAgain(rows, data, earlier.Value));
        for (int i = LeastData; i < rows.Count; i++)
        {
            bool isSetApart = rows[i].Line > rows[i - 1].Line + 1 || rows[i].Width == 1 || rows[i].IsComment;
            if ((isSetApart || Equals(rows[i][0], lead)) && DataBelow(rows, i) is int data && IsAnother(i, data))
            {
                bool goesOn = Continues(rows, i, data);
                if (!endIsGiven)
                {
                    SecondTable found = new(rows[i..], goesOn);
                    rows.RemoveRange(i, rows.Count - i);
                    return found;
                }

                rows.RemoveRange(i, goesOn ? data - i : 0);
            }
        }

        return null;
    }

    /// <summary>If there is a way to join them, the two may be one table, and that is a doubt.</summary>
    public static void Report(Table first, int line, string options, string? joining)
    {
        string start = $"Another table starts at line {line} of {first.Source}.";
        first.Note($"{start} Only the first was read; {options} reads the next.");
        if (joining is not null)
        {
            string cause = $"The times of {first.Source} go on under another heading, at line {line}.";
            first.Doubts.Add(new(ErrorId.AmbiguousColumn, cause, joining, "read only the first table"));
        }
    }

    /// <summary>Without names of its own it takes those of the first, if that has a header.</summary>
    public void AddTo(Table first, TableRequest request)
    {
        bool isNamed = LongLayout.Find(Rows, request with { Rows = new RowChoice() })?.Heading is not null;
        string header = isNamed || first.Origin.HeaderLine is not int line ? "" : $"-HeaderRow {line} ";
        (int from, int to) = (Rows.Find(row => row.LooksLikeData).Line, Rows.FindLast(row => row.LooksLikeData).Line);
        string joining = $"If its columns are the same, and in the same order, give -LastRow {to}.";
        Report(first, Rows[0].Line, $"{header}-FirstRow {from}", GoesOn ? joining : null);
    }

    private static bool Continues(List<GridRow> rows, int index, int data)
    {
        static TimeUnit? UnitOf(object? cell) => NumericTime.Compact(cell)?.Unit ?? Cell.TimeOf(cell)?.Unit;
        int time = Array.FindIndex(rows[index - 1].Cells, cell => UnitOf(cell) is not null);
        IEnumerable<object?> Times(int first, int count) => rows.Skip(first).Take(count).Select(row => row[time]);
        return time >= 0
            && rows[data].Width == rows[index - 1].Width
            && UnitOf(rows[data][time]) == UnitOf(rows[index - 1][time])
            && Times(data, LeastData).Except(Times(0, index)).Any();
    }

    /// <summary>Where the data resume, if they break off at this row.</summary>
    private static int? DataBelow(List<GridRow> rows, int index)
    {
        bool breaksOff = !rows[index].LooksLikeData && rows[(index - LeastData)..index].All(row => row.LooksLikeData);
        int data = breaksOff ? rows.FindIndex(index, row => row.LooksLikeData) : -1;
        return data > 0 && rows[index..data].Count(row => !row.IsComment) <= LongestHeading ? data : null;
    }

    private static bool HasOwnHeader(List<GridRow> rows, int index, int data)
    {
        List<GridRow> spoken = rows[index..data].FindAll(row => !row.IsComment);
        IEnumerable<GridRow> earlier = rows.Take(Math.Min(index, LongLayout.SurveyedRows));

        // A header that is merely repeated, as on each page of a listing, goes on with the same table.
        return !(spoken is [GridRow only] && earlier.Any(only.Repeats))
            && spoken.Exists(row => row.Width > 1 && !row.HasValues && !row.Cells.Skip(1).All(Cell.IsMissing));
    }

    /// <summary>A row that is repeated whole comes from downloads that overlap, and the table goes on.</summary>
    private static bool StartsAgain(List<GridRow> rows, int data, ILookup<string, GridRow> earlier)
    {
        bool Clashes(GridRow row) => earlier[KeyOf(row)].Any(old => old.Line < rows[data].Line && !old.Repeats(row));
        IEnumerable<GridRow> below = rows.Skip(data).Take(LongLayout.SurveyedRows).TakeWhile(row => row.LooksLikeData);
        return below.Any(row => row.Cells.Any(Cell.IsPeriod) && Clashes(row));
    }

    /// <summary>Whether a column's label, repeated or written once, is another below the break.</summary>
    private static bool ChangesGroup(List<GridRow> rows, int index, int data)
    {
        string[] Labels(int column, int first) =>
            [.. rows.Skip(first).Take(LeastData).Select(row => Cell.TextOf(row[column])).Except([""])];
        bool Changes(int column) =>
            Labels(column, data) is [string below]
            && Labels(column, index - LeastData) is { Length: <= 1 } above
            && !above.Contains(below);

        // A table's only column of values is no column of labels.
        object?[] cells = rows[data].Cells;
        bool HasValuesBeside(int column) => cells.Where((cell, other) => other != column && !IsKey(cell)).Any();
        bool MayBeLabel(int column) => !Cell.IsBlank(cells[column]) && !Cell.IsPeriod(cells[column]);
        return Enumerable.Range(0, cells.Length).Where(MayBeLabel).Where(HasValuesBeside).Any(Changes);
    }

    /// <summary>All that may tell a row's time and group: its words, times and whole numbers.</summary>
    private static string KeyOf(GridRow row) => string.Join('\n', row.Cells.Where(IsKey).Select(Cell.TextOf));

    private static bool IsKey(object? cell) =>
        Cell.KindOf(cell) is CellKind.Text or CellKind.Time
        || (Cell.TextOf(cell) is [_, ..] text && text.All(char.IsAsciiDigit));
}
