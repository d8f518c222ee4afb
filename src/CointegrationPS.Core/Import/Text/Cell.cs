using System.Globalization;
using System.Text.RegularExpressions;
using CointegrationPS.Data;

namespace CointegrationPS.Import.Text;

/// <summary>A cell is null, text, a double or a DateTime, whether it came from a file, an object or an array.</summary>
internal static partial class Cell
{
    public static object? From(object? value) =>
        value switch
        {
            null or DBNull or double.NaN or float.NaN => null,
            double or DateTime => value,
            string text => text.Trim(),
            DateTimeOffset instant => instant.ToString("o", CultureInfo.InvariantCulture),
            DateOnly date => date.ToDateTime(TimeOnly.MinValue),

            // Through its shortest text, so that 0.1f is 0.1.
            float single => double.Parse(single.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture),
            int or long or short or byte or sbyte or uint or ulong or ushort or decimal => Convert.ToDouble(
                value,
                CultureInfo.InvariantCulture
            ),
            _ => Convert.ToString(value, CultureInfo.InvariantCulture)?.Trim(),
        };

    public static bool IsBlank(object? cell) => cell is null or "";

    public static bool IsMissing(object? cell) =>
        IsBlank(cell) || (cell is string text && !char.IsAsciiDigit(text[^1]) && MissingMark().IsMatch(text));

    public static CellKind KindOf(object? cell) =>
        cell switch
        {
            _ when IsMissing(cell) => CellKind.Missing,
            double => CellKind.Number,
            string text
                when NumberText.TryParse(text, DecimalMark.Point, out _)
                    || NumberText.TryParse(text, DecimalMark.Comma, out _) => CellKind.Number,
            _ => TimeText.Parse(cell, null) is not null || IsFlaggedTime(cell) ? CellKind.Time : CellKind.Text,
        };

    public static string TextOf(object? cell) =>
        cell switch
        {
            null => "",
            double number => number.ToString(CultureInfo.InvariantCulture),
            DateTime date => TimePoint.FromDate(date).ToString(),
            _ => (string)cell,
        };

    /// <summary>The kind of most of the cells that are not missing.</summary>
    public static CellKind UsualKind(IEnumerable<object?> cells) =>
        cells
            .Select(KindOf)
            .Where(kind => kind != CellKind.Missing)
            .CountBy(kind => kind)
            .OrderByDescending(count => count.Value)
            .ThenBy(count => count.Key)
            .FirstOrDefault()
            .Key;

    /// <summary>By its text, so that the number 1990 is a year.</summary>
    public static SpelledTime? TimeOf(object? cell) => TimeText.Parse(TextOf(cell), null);

    /// <summary>With a decimal point; NaN if it is none.</summary>
    public static double NumberOf(object? cell) =>
        NumberText.TryParse(TextOf(cell), DecimalMark.Point, out double value) ? value : double.NaN;

    public static bool IsPeriod(object? cell) => IsYear(cell) || KindOf(cell) == CellKind.Time;

    public static bool IsYear(object? cell) =>
        TextOf(PeriodFlag.Without(cell)) is { Length: 4 } text
        && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year)
        && year is >= 1500 and <= 2200;

    /// <summary>The month or quarter that a year and the cell beside it make, if they do.</summary>
    public static TimePoint? PeriodOf(object? year, object? part) =>
        IsYear(year)
            ? TimeOf($"{TextOf(PeriodFlag.Without(year))}-{TextOf(PeriodFlag.Without(part))}")?.ToPoint(0)
            : null;

    /// <summary>Such as 3, M03, Q1 or Mar.</summary>
    public static bool IsPartOfYear(object? cell) => PeriodOf("2000", cell) is not null;

    /// <summary>Alone, 1850p may as well be a price in pence, so years are left to their row or column.</summary>
    private static bool IsFlaggedTime(object? cell) =>
        PeriodFlag.IsOn(cell) && TimeText.Parse(PeriodFlag.Without(cell), null) is { Unit: not TimeUnit.Number };

    [GeneratedRegex(
        """
            \A( \.{1,3} | -{1,3} | […–—] | \[[a-z]\] | \((NA|D|X)\)
              | :([ ]+[a-z]{1,3})?  # Eurostat's, perhaps with flags
              | (?i: \#?N/?A | N\.A\. | <NA> | \#N/A[ ]N/A | \#NV | NaN | NaT | null | None | ND | \\N )
              | \#[^\p{Ll} ]+[!?]  # a spreadsheet's error in any language, such as #DIV/0!
              | \*+  # a field with no room
            )\z
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant
    )]
    private static partial Regex MissingMark();
}
