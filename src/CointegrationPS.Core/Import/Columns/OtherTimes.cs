using System.Text.RegularExpressions;
using CointegrationPS.Data;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Columns of times besides the one by which a table's rows are dated.</summary>
internal static partial class OtherTimes
{
    /// <summary>Whether the other column, wherever it has a time, stands for the same period as the first.</summary>
    public static bool Agree(Table table, int first, int other) =>
        table[first]
            .Zip(table[other])
            .All(row =>
                Cell.IsMissing(row.Second)
                || Cell.TextOf(row.First) == Cell.TextOf(row.Second)
                || Readings(row.First).Any(one => Readings(row.Second).Any(another => Overlap(one, another)))
            );

    /// <summary>
    /// The first that may date the values on its right: it stands among the values, moves on as a series' times do,
    /// and is not the end of the rows' periods.
    /// </summary>
    public static int[] InDoubt(Table table, int[] times)
    {
        int Count(int column) => table[column].Distinct().Count();
        bool AreNumberedAlike(int column) =>
            table[column] is [object first, ..]
            && table.KindOf(times[0]) == CellKind.Number
            && NumericTime.CompactOrYear(first) is not null
            && NumericTime.SeemTimes(ColumnFinder.Head(table, column), table.Names[column]);
        bool MayDate(int column) =>
            (table.KindOf(column) == CellKind.Time || AreNumberedAlike(column))
            && !EndOfPeriod().IsMatch(table.Names[column])
            && 2 * Count(column) > Count(times[0])
            && !Agree(table, times[0], column);
        IEnumerable<int> later = table.Columns.Skip(times[0] + 1).Except(times);
        return [.. later.SkipWhile(column => !TimeBlocks.MayHoldValues(table, column)).Where(MayDate).Take(1)];
    }

    public static Ambiguity Doubt(Table table, int used, int other, int values) =>
        new(
            ErrorId.AmbiguousColumn,
            $"{Quote(table.Names[values])} in {table.Source} stands after {Quote(table.Names[other])}, whose "
                + $"times are not those of {Quote(table.Names[used])}.",
            $"If they are its own, give -TimeColumn {Quote(table.Names[used])}, {Quote(table.Names[other])}, "
                + "and the series are joined on them.",
            "pair the values of each row"
        );

    private static IEnumerable<TimePoint> Readings(object? cell) =>
        NumericTime.Compact(cell) is TimePoint compact ? [compact]
        : Cell.TimeOf(cell) is SpelledTime time
            ? Enum.GetValues<DateOrder>()
                .Take(time.IsDotted ? 1 : 3)
                .Select(order => time.In(order).ToPoint(1950))
                .OfType<TimePoint>()
        : [];

    private static bool Overlap(TimePoint one, TimePoint other) =>
        !Period.IsBefore(one, other) && !Period.IsAfter(one, other);

    [GeneratedRegex(@"(?<![A-Za-z])(?i:end|to\b|until|thru|through|stop|close)|[a-z](End|To)(?![a-z])")]
    private static partial Regex EndOfPeriod();
}
