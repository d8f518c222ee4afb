using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Finds series that stand side by side, each with times of its own, as in Date,Brent,,Date,WTI.</summary>
internal static class TimeBlocks
{
    /// <summary>The columns of each block; empty if the rows have one time each, as found or as given.</summary>
    public static int[][] Find(Table table, int[] given)
    {
        int[] times = table.IsOnlyValues
            ? []
            : [.. table.Columns.Where(column => TimeHeading.HoldsTimes(table, column))];
        if (times.Length < 2 || !given.All(column => IsPartOfTime(table, column)))
        {
            return [];
        }

        bool HasValues(int from, int until) => Between(from, until).Any(column => MayHoldValues(table, column));
        int[] leading = [.. times.TakeWhile(column => !HasValues(times[0], column))];
        List<int> starts = [0];
        foreach ((int before, int column) in times.Zip(times[1..]))
        {
            int gap = Between(before, column).LastOrDefault(other => IsGap(table, other), -1);
            bool isTwin =
                (given.Contains(before) && given.Contains(column))
                || leading.Any(first => TimeHeading.AreAlike(table, first, column));
            if (gap >= 0 ? HasValues(starts[^1], gap) : isTwin && HasValues(before, column))
            {
                starts.Add(gap >= 0 ? gap + 1 : StartOf(table, column, times[0], before));
            }
        }

        int[][] blocks = [.. starts.Zip([.. starts[1..], table.Names.Length], (a, b) => Between(a, b).ToArray())];
        bool oneServes = given.Length > 0 || leading.Any(column => ColumnNames.IsTimeLike(table.Names[column]));
        if (blocks.Length == 1 || (oneServes && blocks[1..].All(block => Agree(table, blocks[0], block))))
        {
            return [];
        }

        int[][] filled = Array.FindAll(blocks, block => HasValues(block[0], block[^1] + 1));
        return filled.Length < blocks.Length && HasValues(0, times[0]) && !IsGap(table, starts[^1] - 1)
                ? throw Unclear(table, times)
            : filled.Length > 1 ? WithSharedLabels(table, filled, times[0])
            : [];
    }

    /// <summary>A block as a table of its own. A shorter series leaves empty rows beside the longer.</summary>
    public static Table Cut(Table whole, int[] columns)
    {
        bool IsFilled(int row) =>
            columns.Any(column =>
                whole[column].Count > 0 && whole.KindOf(column) != CellKind.Text && !Cell.IsMissing(whole[column][row])
            );
        string NameOf(int column) =>
            whole.KindOf(column) != CellKind.Time && IsPartOfTime(whole, column)
                ? TimeHeading.UsualName(whole, column) ?? whole.Names[column]
                : whole.Names[column];
        Table block = whole.Part(
            columns,
            Array.ConvertAll(columns, NameOf),
            [.. Enumerable.Range(0, whole.RowCount).Where(IsFilled)]
        );
        block.Notes.Add(
            $"The series side by side in {whole.Source} each have their own times, and were matched by these, "
                + "not by row."
        );
        return block;
    }

    /// <summary>Of piped objects, the values that were not asked for have no cells.</summary>
    public static bool MayHoldValues(Table table, int column) =>
        (table.KindOf(column) == CellKind.Number || table[column].Count == 0)
        && !ColumnNames.IsRowIndex(table.Names[column])
        && !IsPartOfTime(table, column);

    /// <summary>Month.1 is one, but Months and Year2 may be values.</summary>
    private static bool IsPartOfTime(Table table, int column) =>
        ColumnNames.IsTimeLike(table.Names[column])
        || TimeHeading.HoldsTimes(table, column)
        || (
            TimeHeading.UsualName(table, column) is string usual
            && ColumnNames.Key(table.Names[column]) != usual + "s"
            && !ColumnNames.IsYear(usual)
        );

    private static IEnumerable<int> Between(int from, int until) => Enumerable.Range(from, until - from);

    /// <summary>An empty column, headed by nothing or by what Import-Csv or pandas puts there.</summary>
    private static bool IsGap(Table table, int column) =>
        string.Concat(table.Names[column].Where(char.IsLetter)) is "" or "H" or "Column" or "Unnamed"
        && table[column].Count > 0
        && table.KindOf(column) == CellKind.Missing;

    /// <summary>What stands before the first times, such as a ticker or a month, may stand before these too.</summary>
    private static int StartOf(Table table, int column, int firstTimes, int timesBefore) =>
        column
        - Between(1, Math.Min(firstTimes + 1, column - timesBefore - 1))
            .TakeWhile(back => TimeHeading.AreAlike(table, firstTimes - back, column - back))
            .Count();

    private static bool Agree(Table table, int[] first, int[] other)
    {
        int[] Parts(int[] block) => Array.FindAll(block, column => IsPartOfTime(table, column));
        return Parts(first).Zip(Parts(other)).All(pair => OtherTimes.Agree(table, pair.First, pair.Second));
    }

    /// <summary>Labels at the start of the row hold for the blocks that have none, unless a gap parts them.</summary>
    private static int[][] WithSharedLabels(Table table, int[][] blocks, int firstTimes)
    {
        int[] labels = [.. table.TextColumns.Where(column => column < firstTimes && !IsPartOfTime(table, column))];
        bool Shares(int[] block) =>
            block[0] > 0 && !IsGap(table, block[0] - 1) && table.KindOf(block[0]) != CellKind.Text;
        return Array.ConvertAll(blocks, block => Shares(block) ? [.. labels, .. block] : block);
    }

    private static CointegrationException Unclear(Table table, int[] times) =>
        new(
            ErrorId.AmbiguousColumn,
            $"Columns {ShowList(times.Select(column => $"{column + 1}"))} of {table.Source} hold different times, and "
                + "it is not clear which values belong to each. Put each column of times before its values, or an "
                + "empty column between the series."
        );
}
