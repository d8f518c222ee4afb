using System.Globalization;
using System.Text.RegularExpressions;
using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;

namespace CointegrationPS.Import.Columns;

/// <summary>Rows without times are one series, oldest first, unless a column that is not read says otherwise.</summary>
internal static partial class UntimedRows
{
    private const int LeastRows = 4;

    /// <summary>Text whose years fall, or a count that runs down. In a panel each group starts again.</summary>
    public static Ambiguity? IfBackwards(Table table, int column)
    {
        string[] texts = [.. table.Survey(column).Select(Cell.TextOf)];
        bool isText = table.KindOf(column) == CellKind.Text;
        int[] Numbers(Regex pattern, string[] some) =>
            [
                .. some.Select(text => pattern.Match(text).Value)
                    .TakeWhile(number => number.Length > 0)
                    .Select(number => int.Parse(number, CultureInfo.InvariantCulture)),
            ];
        int[] years = isText ? Numbers(Year(), texts) : [];
        int[] counts = Numbers(Count(), texts[..Math.Min(texts.Length, 50)]);
        bool Fall(int[] numbers, int wanted, Func<int, int, bool> falls) =>
            numbers.Length >= Math.Max(LeastRows, wanted)
            && numbers.Zip(numbers[1..]).All(pair => falls(pair.First, pair.Second) || pair.Second == numbers[0])
            && numbers.Distinct().Count() > 1;

        // One fall of several years is more likely a new base year.
        bool isBackwards =
            (
                Fall(years, texts.Length, (year, next) => next <= year)
                && (years.Distinct().Count() > 2 || years[0] - years.Min() == 1)
            )
            || (
                Fall(counts, Math.Min(texts.Length, 50), (count, next) => next == count - 1)
                && counts.Distinct().Count() >= LeastRows
            );
        return !isBackwards
            ? null
            : new(
                ErrorId.InvalidTime,
                $"{Quote(table.Names[column])} in {table.Source} seems to run newest first, from "
                    + $"{Quote(texts[0])} to {Quote(texts[^1])}, but these are not recognised as times.",
                $"If it does, give -NewestFirst. {UnknownTimes.Advice(table, texts[0])}",
                "take the first row for the oldest"
            );
    }

    /// <summary>
    /// Nothing repeats, so stacked series show only by labels that come in runs. A dummy has such too.
    /// </summary>
    public static Ambiguity? IfStacked(Table table, int column, int[] rows)
    {
        IReadOnlyList<object?> cells = table[column];
        object?[] runs = cells is []
            ? []
            :
            [
                .. rows.Where((row, i) => i == 0 || !Equals(cells[row], cells[rows[i - 1]]))
                    .Select(row => cells[row])
                    .Take(rows.Length / 2 + 1),
            ];
        bool areLabels =
            table.KindOf(column) == CellKind.Text
            || (runs.All(cell => double.IsInteger(Cell.NumberOf(cell))) && runs.Any(cell => Cell.NumberOf(cell) > 1));
        return
            runs.Length < 2
            || 2 * runs.Length > rows.Length
            || runs.Distinct().Count() < runs.Length
            || runs.Any(Cell.IsBlank)
            || !areLabels
            ? null
            : Interleaving.OfSeveral(
                $"The rows of {table.Source} have no times, and come in {runs.Length} runs of "
                    + $"{Quote(table.Names[column])}.",
                table.Names[column]
            );
    }

    [GeneratedRegex("(?<![0-9])(1[89]|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();

    /// <summary>Such as 12, Week 12 or T-12.</summary>
    [GeneratedRegex(@"((?<=^\p{L}?)-|(?<=^[^0-9]*))[0-9]{1,9}$")]
    private static partial Regex Count();
}
