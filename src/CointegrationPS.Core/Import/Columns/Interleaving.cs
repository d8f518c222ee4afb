using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Import.Columns;

/// <summary>A column of labels in a table whose times do not repeat, and the signs of several series in it.</summary>
internal sealed class Interleaving(Table table, int column, int[] rows, TimeColumn times)
{
    private const int LeastSteps = 6;

    /// <summary>As a share of the step. Two fixings a day that lie hours apart are one series.</summary>
    private const double Moment = 0.04;

    public int Column => column;

    private int[] InOrder => field ??= [.. rows.Where(row => times.KeyAt(row) is not null).OrderBy(times.KeyAt)];

    private ILookup<string, int> ByLabel =>
        field ??= InOrder.ToLookup(row => LabelText.Of(table[column][row]), StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Whether each label keeps an even step and their stamps come in bursts, as when instruments are read one after
    /// another. The days of the week also keep an even step each, but fill it between them.
    /// </summary>
    public bool ComesInBursts()
    {
        double TimeAt(int row) => times.KeyAt(row)!.Value;
        double[] own = Steps(ByLabel, TimeAt);
        double usual = own.Median();
        return own.Length >= LeastSteps
            && own.Count(step => Math.Abs(step - usual) < 0.1 * usual) >= 0.7 * own.Length
            && Steps([InOrder], TimeAt).LowerQuartile() < Math.Min(usual / ByLabel.Count / 4, Moment * usual);
    }

    public static IEnumerable<Interleaving> Of(Table table, int[] rows, TimeColumn? times) =>
        (times is null ? [] : GroupFinder.Labels(table, rows))
            .Where(column => !times!.Uses(column) && !ColumnNames.IsTimeLike(table.Names[column]))
            .Where(column => rows.Any(row => !Equals(table[column][row], table[column][rows[0]])))
            .Select(column => new Interleaving(table, column, rows, times!));

    /// <summary>
    /// Series that take even turns cannot be told from one by their times, but their values move far less within each
    /// label than from row to row. There is one value for each of the rows.
    /// </summary>
    public Ambiguity? IfSeveral(double[] values, string name)
    {
        double ValueAt(int row) => values[Array.BinarySearch(rows, row)];
        double[] own = Steps(ByLabel, ValueAt);
        return
            own.Length >= LeastSteps
            && !ByLabel.All(label => Cell.IsPartOfYear(label.Key))
            && 5 * own.Median() < Steps([InOrder], ValueAt).Median()
            ? OfSeveral($"{Quote(name)} jumps to and fro with {Quote(table.Names[column])}.", table.Names[column])
            : null;
    }

    public static Ambiguity OfSeveral(string cause, string column) =>
        new(
            ErrorId.AmbiguousColumn,
            cause,
            $"If these are several series, give -GroupBy {Quote(column)}.",
            "read them as one"
        );

    private static double[] Steps(IEnumerable<IEnumerable<int>> runs, Func<int, double> at) =>
        [.. runs.SelectMany(run => run.Zip(run.Skip(1), (a, b) => Math.Abs(at(b) - at(a)))).Where(double.IsFinite)];
}
