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
        IEnumerable<string> texts = table.Survey(column).Select(Cell.TextOf);
        double[] years = table.KindOf(column) == CellKind.Text ? Falling(texts, Year(), fall => fall >= 0) : [];
        double[] counts = Falling(texts.Take(50), Count(), fall => fall == 1);

        // One fall of several years is more likely a new base year.
        bool isBackwards =
            years.Length > 2
            || (years is [double last, double first] && last - first == 1)
            || counts.Length >= LeastRows;
        return !isBackwards
            ? null
            : new(
                ErrorId.InvalidTime,
                $"{Quote(table.Names[column])} in {table.Source} seems to run newest first, from "
                    + $"{Quote(texts.First())} to {Quote(texts.Last())}, but these are not recognised as times.",
                $"If it does, give -NewestFirst. {UnknownTimes.Advice(table, texts.First())}",
                "take the first row for the oldest"
            );
    }

    /// <summary>
    /// Nothing repeats, so stacked series show only by labels that come in runs. A dummy has such too.
    /// </summary>
    public static Ambiguity? IfStacked(Table table, int column, int[] rows)
    {
        IReadOnlyList<object?> cells = table[column];
        bool StartsRun(int row, int i) => cells is not [] && (i == 0 || !Equals(cells[row], cells[rows[i - 1]]));
        bool isText = table.KindOf(column) == CellKind.Text;
        bool IsLabel(object? cell) => !Cell.IsBlank(cell) && (isText || double.IsInteger(Cell.NumberOf(cell)));
        HashSet<object?> runs = [];
        bool areRuns = rows.Where(StartsRun)
            .All(row => IsLabel(cells[row]) && runs.Add(cells[row]) && 2 * runs.Count <= rows.Length);
        bool areLabels = areRuns && runs.Count > 1 && (isText || runs.Any(cell => Cell.NumberOf(cell) > 1));
        string name = table.Names[column];
        string cause = $"The rows of {table.Source} have no times, and come in {runs.Count} runs of {Quote(name)}.";
        return areLabels ? Interleaving.OfSeveral(cause, name) : null;
    }

    /// <summary>The different numbers in the texts, if each text has one and they only fall or start again.</summary>
    private static double[] Falling(IEnumerable<string> texts, Regex pattern, Predicate<double> isFall)
    {
        double[] found = [.. texts.Select(text => Cell.NumberOf(pattern.Match(text).Value)).TakeWhile(double.IsFinite)];
        bool fall = found.Zip(found.Skip(1)).All(pair => isFall(pair.First - pair.Second) || pair.Second == found[0]);
        return fall && found.Length >= LeastRows && found.Length == texts.Count() ? [.. found.Distinct()] : [];
    }

    [GeneratedRegex("(?<![0-9])(1[89]|20)[0-9]{2}(?![0-9])")]
    private static partial Regex Year();

    /// <summary>Such as 12, Week 12 or T-12.</summary>
    [GeneratedRegex(@"((?<=^\p{L}?)-|(?<=^[^0-9]*))[0-9]{1,9}$")]
    private static partial Regex Count();
}
