using CointegrationPS.Foundation;
using CointegrationPS.Import.Tables;
using CointegrationPS.Import.Text;
using CointegrationPS.Numerics;
using MathNet.Numerics.Statistics;

namespace CointegrationPS.Import.Columns;

/// <summary>
/// A column of labels in a table whose times do not repeat, and the signs that it holds several series.
/// </summary>
internal sealed class Interleaving
{
    private const int LeastSteps = 6;

    /// <summary>As a share of the step. Two fixings a day that lie hours apart are one series.</summary>
    private const double Moment = 0.04;

    private readonly string _name;
    private readonly int[] _rows;
    private readonly TimeColumn _times;
    private readonly int[] _inOrder;
    private readonly int[][] _byLabel;

    private Interleaving(Table table, int column, int[] rows, TimeColumn times)
    {
        (Column, _name, _rows, _times) = (column, table.Names[column], rows, times);
        _inOrder = [.. rows.Where(row => times.KeyAt(row) is not null).OrderBy(times.KeyAt)];
        _byLabel =
        [
            .. _inOrder
                .GroupBy(row => LabelText.Of(table[column][row]), StringComparer.OrdinalIgnoreCase)
                .Select(group => group.ToArray()),
        ];
    }

    public int Column { get; }

    /// <summary>
    /// Whether each label keeps an even step and their stamps come in bursts, as when instruments are read one after
    /// another. The days of the week also keep an even step each, but fill it between them.
    /// </summary>
    public bool ComesInBursts
    {
        get
        {
            double[] own = Steps(_byLabel, row => _times.KeyAt(row)!.Value);
            double usual = own.Median();
            double shortGap = Steps([_inOrder], row => _times.KeyAt(row)!.Value).LowerQuartile();
            double evenShare = usual / _byLabel.Length;
            return own.Length >= LeastSteps
                && own.Count(step => Math.Abs(step - usual) < 0.1 * usual) >= 0.7 * own.Length
                && shortGap < Math.Min(evenShare / 4, Moment * usual);
        }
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
        double ValueAt(int row) => values[Array.BinarySearch(_rows, row)];
        double[] own = Steps(_byLabel, ValueAt);
        return own.Length >= LeastSteps && 5 * own.Median() < Steps([_inOrder], ValueAt).Median()
            ? OfSeveral($"{Quote(name)} jumps to and fro with {Quote(_name)}.", _name)
            : null;
    }

    public static Ambiguity OfSeveral(string cause, string column) =>
        new(
            ErrorId.AmbiguousColumn,
            cause,
            $"If these are several series, give -GroupBy {Quote(column)}.",
            "read them as one"
        );

    private static double[] Steps(int[][] runs, Func<int, double> valueAt) =>
        [
            .. runs.Where(rows => rows.Length > 1)
                .SelectMany(rows => Vectors.Differences([.. rows.Select(valueAt)]))
                .Where(double.IsFinite)
                .Select(Math.Abs),
        ];
}
