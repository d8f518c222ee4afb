using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Years that span two, such as 1975/76. Alone, 2003/04 is a month, so the whole column decides.</summary>
internal static partial class FiscalYears
{
    private const double LeastShare = 0.75;

    public static bool Fill(Table table, int column)
    {
        object?[] cells = [.. table.Survey(column).Take(200).Distinct()];
        object?[] fiscal = Array.FindAll(cells, cell => FirstYear(cell) is not null);
        return fiscal.Length > LeastShare * cells.Length
            && (fiscal.Length > 1 || TimeText.Parse(fiscal[0], null)?.ToPoint(0) is null);
    }

    /// <summary>Null if the cell is no fiscal year.</summary>
    public static string? FirstYear(object? cell) =>
        Span().Match(Cell.TextOf(PeriodFlag.Without(cell))).Groups is [_, { Value: string first }, Group second]
        && $"{Cell.NumberOf(first) + 1}".EndsWith(second.Value, StringComparison.Ordinal)
            ? first
            : null;

    /// <summary>
    /// Null unless the first column holds them. Their quarters and months cannot be dated without the month in which
    /// they start.
    /// </summary>
    public static string? Note(Table table, int[] columns)
    {
        if (!Fill(table, columns[0]))
        {
            return null;
        }

        string name = Quote(table.Names[columns[0]]);
        string first = Cell.TextOf(table[columns[0]].First(cell => FirstYear(cell) is not null));
        bool HoldsParts(int column) => table.Survey(column).Distinct().Count(Cell.IsPartOfYear) > 1;
        return
            columns.Skip(1).Concat(table.Matches(ColumnNames.IsTimeLike).Where(HoldsParts)).ToArray() is [int part, ..]
            ? throw new CointegrationException(
                ErrorId.InvalidTime,
                $"{name} in {table.Source} holds fiscal years, so the periods in {Quote(table.Names[part])} cannot be "
                    + "placed in the calendar. Add a column called Date, with calendar times such as 1990Q1 or 1990-01."
            )
            : $"{name} holds fiscal years, each read as the year in which it starts: {Quote(first)} as "
                + $"{FirstYear(first)}.";
    }

    [GeneratedRegex(@"^(?:FY ?)?((?:1[5-9]|2[01])[0-9]{2}) ?[-–/] ?([0-9]{2}|[0-9]{4})$", RegexOptions.IgnoreCase)]
    private static partial Regex Span();
}
