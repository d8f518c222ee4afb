using System.Globalization;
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
        PeriodFlag.Without(cell) is string text
        && Span().Match(text) is { Success: true, Groups: [_, Group first, Group second] }
        && $"{int.Parse(first.Value, CultureInfo.InvariantCulture) + 1}".EndsWith(
            second.Value,
            StringComparison.Ordinal
        )
            ? first.Value
            : null;

    public static string Note(Table table, int column)
    {
        object? example = table[column].First(cell => FirstYear(cell) is not null);
        return $"{Quote(table.Names[column])} holds fiscal years, each read as the year in which it starts: "
            + $"{Quote(Cell.TextOf(example))} as {FirstYear(example)}.";
    }

    /// <summary>A fiscal year's quarters and months cannot be dated without the month in which it starts.</summary>
    public static void RequireWhole(Table table, int[] columns)
    {
        bool HoldsParts(int column) =>
            table.Survey(column).Distinct().Count(cell => Cell.PeriodOf("2000", cell) is not null) > 1;
        if (columns.Skip(1).Concat(table.Matches(ColumnNames.IsTimeLike).Where(HoldsParts)).ToArray() is [int part, ..])
        {
            throw new CointegrationException(
                ErrorId.InvalidTime,
                $"{Quote(table.Names[columns[0]])} in {table.Source} holds fiscal years, so the periods in "
                    + $"{Quote(table.Names[part])} cannot be placed in the calendar. Add a column called Date, "
                    + "with calendar times such as 1990Q1 or 1990-01."
            );
        }
    }

    [GeneratedRegex(@"^(?:FY ?)?((?:1[5-9]|2[01])[0-9]{2}) ?[-–/] ?([0-9]{2}|[0-9]{4})$", RegexOptions.IgnoreCase)]
    private static partial Regex Span();
}
