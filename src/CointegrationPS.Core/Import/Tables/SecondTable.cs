using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Columns;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Tables;

/// <summary>
/// Another table under the first. It has a header of its own, or its times start again under a remark or the same
/// header.
/// </summary>
/// <param name="Head">Its first rows, from where its heading starts.</param>
/// <param name="GoesOn">Whether it has the first one's columns at other times of the same kind.</param>
/// <param name="LastLine">That of the file's data.</param>
internal sealed record SecondTable(List<GridRow> Head, bool GoesOn, int LastLine)
{
    private const int LeastData = 3;
    private const int LongestHeading = 12;

    /// <summary>
    /// Removes it and all that follows, or only its heading if the user has said where the data end. The rows hold no
    /// blank ones.
    /// </summary>
    public static SecondTable? Remove(List<GridRow> rows, bool endIsGiven = false)
    {
        object? lead = rows.Take(LongLayout.SurveyedRows)
            .TakeWhile(row => !row.LooksLikeData)
            .Select(row => row[0])
            .LastOrDefault();
        Lazy<ILookup<string, GridRow>> earlier = new(() =>
            rows.Take(LongLayout.SurveyedRows).Where(row => row.LooksLikeData).ToLookup(KeyOf)
        );

        // A row that is repeated whole comes from downloads that overlap, and the table goes on after it.
        bool Clashes(GridRow row, int above) =>
            row.Cells.Any(Cell.IsPeriod)
            && earlier.Value[KeyOf(row)].Any(other => other.Line < above && !other.Cells.SequenceEqual(row.Cells));
        bool StartsAgain(int index, int data) =>
            !ChangesGroup(rows, index, data)
            && rows.Skip(data)
                .Take(LongLayout.SurveyedRows)
                .TakeWhile(row => row.LooksLikeData)
                .Any(row => Clashes(row, rows[data].Line));
        for (int i = LeastData; i < rows.Count; i++)
        {
            bool isSetApart =
                rows[i].Line > rows[i - 1].Line + 1
                || rows[i].Width == 1
                || rows[i].IsComment
                || Equals(rows[i][0], lead);
            if (isSetApart && DataBelow(rows, i) is int data && (HasOwnHeader(rows, i, data) || StartsAgain(i, data)))
            {
                SecondTable found = new(
                    rows[i..Math.Min(rows.Count, data + LongLayout.SurveyedRows)],
                    Continues(rows, i, data),
                    rows.FindLast(row => row.LooksLikeData).Line
                );
                rows.RemoveRange(
                    i,
                    !endIsGiven ? rows.Count - i
                        : found.GoesOn ? data - i
                        : 0
                );
                if (!endIsGiven)
                {
                    return found;
                }
            }
        }

        return null;
    }

    public static string Note(string source, int line, string options) =>
        $"Another table starts at line {line} of {source}. Only the first was read; {options} reads the next.";

    /// <summary>Without names of its own it takes those of the first, if that has a header.</summary>
    public void AddTo(Table first, TableRequest request)
    {
        bool isNamed = LongLayout.Find(Head, request with { Rows = new RowChoice() })?.Heading is not null;
        string header = isNamed || first.Origin.HeaderLine is not int line ? "" : $"-HeaderRow {line} ";
        first.Notes.Add(
            Note(request.Source, Head[0].Line, $"{header}-FirstRow {Head.Find(row => row.LooksLikeData).Line}")
        );
        if (GoesOn)
        {
            first.Doubts.Add(
                new(
                    ErrorId.AmbiguousColumn,
                    $"The times of {request.Source} go on under another heading, at line {Head[0].Line}.",
                    $"If its columns are the same, and in the same order, give -LastRow {LastLine}.",
                    "read only the first table"
                )
            );
        }
    }

    private static bool Continues(List<GridRow> rows, int index, int data)
    {
        static TimeUnit? UnitOf(object? cell) => NumericTime.Compact(cell)?.Unit ?? Cell.TimeOf(cell)?.Unit;
        int time = Array.FindIndex(rows[index - 1].Cells, cell => UnitOf(cell) is not null);
        return time >= 0
            && rows[data].Width == rows[index - 1].Width
            && UnitOf(rows[data][time]) == UnitOf(rows[index - 1][time])
            && rows.Skip(data)
                .Take(LeastData)
                .Select(row => row[time])
                .Except(rows.Take(index).Select(row => row[time]))
                .Any();
    }

    /// <summary>Where the data resume, if they break off at this row.</summary>
    private static int? DataBelow(List<GridRow> rows, int index)
    {
        if (
            rows[index].LooksLikeData
            || !rows.GetRange(index - LeastData, LeastData).TrueForAll(row => row.LooksLikeData)
        )
        {
            return null;
        }

        int data = rows.FindIndex(index, row => row.LooksLikeData);
        return data > 0 && rows[index..data].Count(row => !row.IsComment) <= LongestHeading ? data : null;
    }

    /// <summary>Whether a column's label, repeated or written once, is another below the break.</summary>
    private static bool ChangesGroup(List<GridRow> rows, int index, int data)
    {
        string[] Labels(int column, int first) =>
            [
                .. rows.Skip(first)
                    .Take(LeastData)
                    .Select(row => Cell.TextOf(row.Cells.ElementAtOrDefault(column)))
                    .Where(text => text.Length > 0)
                    .Distinct(),
            ];

        // A table's only column of values is no column of labels.
        bool HasValuesBeside(int column) =>
            rows[data].Cells.Where((_, other) => other != column).Any(cell => !IsKey(cell));

        return Enumerable
            .Range(0, rows[data].Cells.Length)
            .Any(column =>
                HasValuesBeside(column)
                && Labels(column, data) is [string below]
                && !Cell.IsBlank(rows[data].Cells[column])
                && !Cell.IsPeriod(rows[data].Cells[column])
                && Labels(column, index - LeastData) is { Length: <= 1 } above
                && !above.Contains(below)
            );
    }

    private static bool HasOwnHeader(List<GridRow> rows, int index, int data)
    {
        List<GridRow> spoken = rows[index..data].FindAll(row => !row.IsComment);

        // A header that is merely repeated, as on each page of a listing, goes on with the same table.
        bool isRepeat =
            spoken is [GridRow only]
            && rows.Take(Math.Min(index, LongLayout.SurveyedRows)).Any(row => row.Cells.SequenceEqual(only.Cells));
        return !isRepeat
            && spoken.Exists(row => row.Width > 1 && !row.HasValues && !row.Cells.Skip(1).All(Cell.IsMissing));
    }

    /// <summary>All that may tell a row's time and group: its words, times and whole numbers.</summary>
    private static string KeyOf(GridRow row) => string.Join('\n', row.Cells.Where(IsKey).Select(Cell.TextOf));

    private static bool IsKey(object? cell) =>
        Cell.KindOf(cell) is CellKind.Text or CellKind.Time
        || (Cell.TextOf(cell) is [_, ..] text && text.All(char.IsAsciiDigit));
}
