using System.Globalization;

namespace CointegrationPS.Import.Text;

/// <summary>A footnote's raised digit, which plain text joins to its year: 20221 for 2022¹.</summary>
internal static class FootnoteDigit
{
    private const int SurveyedCells = 200;

    /// <summary>Years may be a decade apart, as those of a census are.</summary>
    private const int LongestStep = 10;

    /// <summary>
    /// Among years, such a cell becomes a flagged year if it fits its neighbour. Without one, the same list comes back.
    /// </summary>
    public static IReadOnlyList<object?> SetApart(IReadOnlyList<object?> cells)
    {
        static int? YearOf(object? cell) =>
            Cell.TextOf(cell) is { Length: >= 4 } text && Cell.IsYear(text[..4])
                ? int.Parse(text[..4], CultureInfo.InvariantCulture)
                : null;
        bool IsBeside(int index, int other) =>
            Cell.IsYear(cells.ElementAtOrDefault(other))
            && YearOf(cells[index]) - YearOf(cells[other]) is >= -LongestStep and <= LongestStep;
        bool HasOne(int index) =>
            Cell.TextOf(cells[index]) is [_, _, _, _, >= '1' and <= '9']
            && (IsBeside(index, index - 1) || IsBeside(index, index + 1));
        bool areYears = 2 * cells.Take(SurveyedCells).Count(Cell.IsYear) > Math.Min(cells.Count, SurveyedCells);
        return areYears && Enumerable.Range(0, cells.Count).Any(HasOne)
            ? [.. cells.Select((cell, index) => HasOne(index) ? Cell.TextOf(cell).Insert(4, " (") + ")" : cell)]
            : cells;
    }
}
